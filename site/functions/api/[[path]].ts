/** Hands on the original request, which carries the client's address for the rate limit. */
export const onRequest: PagesFunction<{ API: Fetcher }> = ({ request, env }) =>
  env.API.fetch(request);
