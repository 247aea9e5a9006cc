// Runs in workerd: hands /NAME/path to that copy of the Worker, and times it from close by.
export default {
  async fetch(request, env) {
    const [, name, path] = /\/(\w*copy\d+)(.*)/.exec(request.url);
    const { method, headers } = request;
    const body = method === "POST" ? await request.arrayBuffer() : undefined;
    const start = performance.now();
    const reply = await env[name].fetch(new URL(path, request.url), { method, headers, body });
    const bytes = await reply.arrayBuffer();
    const elapsed = performance.now() - start;
    return new Response(bytes, { headers: [...reply.headers, ["Elapsed", `${elapsed}`]] });
  },
};
