import { AuthError } from '@bearerkit/core';
import { graphqlExtensions } from '@bearerkit/core/internal';
import { GraphQLError } from 'graphql';

// Neither has an `originalError`: Yoga would mask the refusal as an internal error.

export function fieldError(error: AuthError): GraphQLError {
  return new GraphQLError(error.message, { extensions: graphqlExtensions(error) });
}

/** Makes a refusal fit to be thrown from a resolver, and leaves any other error as it is. */
export const asFieldError = (error: unknown): unknown =>
  error instanceof AuthError ? fieldError(error) : error;

/** Also tells the server which status and headers to answer with. */
export function requestError(error: AuthError): GraphQLError {
  const { location: _redirect, ...fields } = error.headers ?? {};
  // Apollo Server takes the headers only as a Map, and Yoga only as properties.
  const headers = Object.assign(new Map(Object.entries(fields)), fields);
  const http = { status: error.status, headers };
  return new GraphQLError(error.message, { extensions: { ...graphqlExtensions(error), http } });
}
