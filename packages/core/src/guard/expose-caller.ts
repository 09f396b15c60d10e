import type { Principal } from '../principal/principal.ts';

/** The options that name where a caller is shown. */
export interface CallerProperties {
  readonly property: string;
  readonly userProperty?: string;
}

/**
 * Shows a guard's finding under `property`. With no caller it clears the property, so that a
 * handler never takes another set-up's caller for this one's.
 */
function exposePrincipal(holder: object, property: string, principal: unknown): void {
  if (property in holder) {
    // An assignment is much quicker, but a getter or a setter of the app's could swallow it.
    const descriptor = { value: principal, configurable: true, enumerable: true, writable: true };
    Object.defineProperty(holder, property, descriptor);
  } else (holder as Record<string, unknown>)[property] = principal;
}

/** Shows the Principal, and the app's own record where `userProperty` asks for it. */
export function exposeCaller(
  holder: object,
  { property, userProperty }: CallerProperties,
  principal: Principal<unknown> | undefined,
): void {
  exposePrincipal(holder, property, principal);
  if (userProperty) exposePrincipal(holder, userProperty, principal?.user);
}
