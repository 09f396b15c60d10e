import { isDeepStrictEqual } from 'node:util';
import { AuthError, ConfigError, FlowError } from '@bearerkit/core';
import type { UserRecord } from '@bearerkit/core/extend';
import { invalidField, isObject, issuePath } from '@bearerkit/core/internal';
import type { Settings, Validate } from '../settings.ts';

export type Profile = UserRecord['profile'];

// A profile sits beside these in bodies and answers, so it can hold none of them.
const RESERVED = [
  ...['id', 'email', 'emailVerified', 'roles', 'hasPassword', 'createdAt', 'updatedAt'],
  ...['password', 'currentPassword', 'passwordHash', 'identities', 'securityStamp', 'revision'],
  ...['returnTo', '__proto__'],
];

// JSON.parse takes deeper nesting than schemas and JSON.stringify can walk.
const MAX_DEPTH = 32;

const isTooDeep = (value: unknown, left = MAX_DEPTH): boolean =>
  typeof value === 'object' &&
  value !== null &&
  (left === 0 || Object.values(value).some((inner) => isTooDeep(inner, left - 1)));

const without = (fields: Profile, drop: (name: string) => boolean): Profile =>
  Object.fromEntries(Object.entries(fields).filter(([name]) => !drop(name)));

/** A client's text for a message, which may end up in a log. */
const printable = (text: string): string =>
  text.replace(
    /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu,
    (found) => `\\u{${found.codePointAt(0)?.toString(16)}}`,
  );

const fieldName = (name: string): string => printable(name.slice(0, 100));

export const protectedField = (field: string): FlowError =>
  new FlowError(403, 'field_protected', `You may not set \`${field}\`.`, {
    field,
    hint: 'It needs `access.manage`, and nobody can set it on themself.',
  });

/** The stored fields that the schema does not know. Another flow or a newer process wrote them. */
async function foreignFields(
  validate: Validate,
  stored: Profile,
  sent: Profile,
  output: Profile,
): Promise<Profile> {
  const missing = without(stored, (name) => Object.hasOwn(output, name));
  if (!Object.keys(missing).some((name) => Object.hasOwn(sent, name))) return missing;
  // One that was just removed is the schema's own if it comes through with its old value.
  const restored = await probe(validate, { ...output, ...missing });
  return without(missing, (name) =>
    Array.isArray(restored) ? restored.includes(name) : Object.hasOwn(restored, name),
  );
}

/** The stored profile with the sent fields laid over it, as the schema gives it back. */
async function merge(
  validate: Validate | undefined,
  stored: Profile,
  sent: Profile,
): Promise<Profile> {
  const stranger = Object.keys(sent).find((name) => !validate || RESERVED.includes(name));
  if (stranger !== undefined) throw invalidField(fieldName(stranger), 'cannot be set here.');
  if (!validate) return stored;
  const deep = Object.keys(sent).find((name) => isTooDeep(sent[name]));
  if (deep !== undefined)
    throw invalidField(fieldName(deep), `is nested more than ${MAX_DEPTH} deep.`);
  const merged = { ...stored, ...sent };
  let result = await validate(merged);
  // `null` removes a field, unless the schema takes it as a value.
  if (result.issues && Object.values(sent).includes(null)) {
    result = await validate(without(merged, (name) => sent[name] === null));
  }
  if (!result.issues) {
    if (!isObject(result.value))
      throw new ConfigError('profile', 'must be the schema of an object.');
    const foreign = await foreignFields(validate, stored, sent, result.value);
    return without({ ...foreign, ...result.value }, (name) => RESERVED.includes(name));
  }
  const [issue = { message: 'The profile is not valid.' }] = result.issues;
  const field = fieldName(issuePath(issue)) || undefined;
  const message = field ? `\`${field}\`: ${issue.message}` : issue.message;
  throw new FlowError(400, 'request_invalid', printable(message), { field });
}

/** What the schema makes of fields that nobody sent, or the names of those that it misses. */
async function probe(validate: Validate, fields: Profile): Promise<Profile | string[]> {
  try {
    const result = await validate(fields);
    if (!result.issues) return result.value as Profile;
    return result.issues.map((issue) => issuePath(issue).split(/[.[]/, 1)[0] as string);
  } catch (error) {
    // A transform may throw for an input that it never expected. An outage is no answer.
    if (error instanceof AuthError && error.status === 503) throw error;
    return [];
  }
}

/** What the schema gives a profile that holds no protected field, and only what is required. */
async function defaultsOf(
  validate: Validate,
  open: { sent: Profile; merged: Profile },
): Promise<Profile | undefined> {
  const required = await probe(validate, {});
  if (!Array.isArray(required)) return required;
  const least = without({ ...open.sent, ...open.merged }, (name) => !required.includes(name));
  for (const fields of [least, open.merged]) {
    const result = await probe(validate, fields);
    if (!Array.isArray(result)) return result;
  }
  return undefined;
}

/**
 * The profile of a newcomer from a provider, who has filled in no form: the schema's defaults. A
 * schema that misses a required field gives none, so it is shown a stand-in for that field.
 */
export async function defaultProfile(settings: Settings, claims: Profile): Promise<Profile> {
  const { validate, protectedFields } = settings;
  if (!validate) return {};
  const required = await probe(validate, {});
  if (!Array.isArray(required)) return without(required, (name) => RESERVED.includes(name));
  const standIns = Object.fromEntries(required.map((name) => [name, claims[name] ?? 'unknown']));
  const result = await probe(validate, standIns);
  if (Array.isArray(result)) return {};
  return without(result, (name) => required.includes(name) || !protectedFields.includes(name));
}

/** Throws for a field that the schema would drop. The app's own code sends none by accident. */
export async function refuseDropped(
  { validate }: Settings,
  stored: Profile,
  sent: Profile,
): Promise<void> {
  const output = validate && (await probe(validate, { ...stored, ...sent }));
  if (!output || Array.isArray(output)) return;
  for (const [name, value] of Object.entries(sent)) {
    if (value === undefined || value === null || Object.hasOwn(output, name)) continue;
    // A field that the schema renames leaves a trace, and one that it drops changes nothing.
    const others = await probe(validate, { ...stored, ...without(sent, (each) => each === name) });
    const again = await probe(validate, { ...stored, ...sent });
    // A default may be random or the time, and so differ in any case.
    const isTrace = (field: string): boolean =>
      isDeepStrictEqual(output[field], (again as Profile)[field]) &&
      !isDeepStrictEqual(output[field], (others as Profile)[field]);
    if (!Object.keys(output).some(isTrace))
      throw invalidField(fieldName(name), 'is not a field of `profile`, and would be lost.');
  }
}

/** Whether the schema's only complaints are about fields that the profile does not have. */
async function onlyLacksFields(validate: Validate, fields: Profile): Promise<boolean> {
  const result = await probe(validate, fields);
  const isAbsent = (name: string): boolean => name !== '' && !Object.hasOwn(fields, name);
  return Array.isArray(result) && result.length > 0 && result.every(isAbsent);
}

/**
 * The profile to store. A schema may rename a field, or work one out from others, so protected
 * fields are settled on its output: each keeps its stored value, or else gets its default, unless
 * somebody who may manage changed it. `stored` is absent for a new user.
 */
export async function profileAfter(
  { validate, protectedFields }: Settings,
  stored: Profile | undefined,
  sent: Profile,
  mayManage: () => Promise<boolean>,
): Promise<Profile> {
  const before = stored ?? {};
  // A user from a provider may lack required fields, and an admin must still be able to ban them.
  const setsOnlyProtected = Object.keys(sent).every((name) => protectedFields.includes(name));
  if (validate && stored && setsOnlyProtected) {
    const partial = { ...stored, ...sent };
    if ((await onlyLacksFields(validate, partial)) && (await mayManage())) return partial;
  }
  const merged = await merge(validate, before, sent);
  const isSet = (name: string): boolean => Object.hasOwn(before, name);
  let unsettled = protectedFields.filter(
    (name) => !isSet(name) || !isDeepStrictEqual(merged[name], before[name]),
  );
  if (!validate || unsettled.length === 0) return merged;
  if (await mayManage()) {
    const unasked = stored && (await probe(validate, stored));
    if (!unasked || Array.isArray(unasked)) return merged;
    // What the stored fields alone bring about is the doing of the user who stored them.
    unsettled = unsettled.filter(
      (name) => !Object.hasOwn(sent, name) && isDeepStrictEqual(merged[name], unasked[name]),
    );
  }
  const open = (fields: Profile): Profile =>
    without(fields, (name) => protectedFields.includes(name));
  const defaults = unsettled.every(isSet)
    ? {}
    : await defaultsOf(validate, { sent: open(sent), merged: open(merged) });
  const unknown = unsettled.find((name) => !isSet(name) && merged[name] !== undefined);
  if (!defaults && unknown) throw protectedField(unknown);
  const settled = without({ ...defaults, ...before }, (name) => !unsettled.includes(name));
  return { ...without(merged, (name) => unsettled.includes(name)), ...settled };
}
