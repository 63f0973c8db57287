import type { Plugin } from "vite";

/**
 * The Content-Security-Policy, as a tag so that it holds on any static host. Workers may be blobs because
 * large workbooks are zipped in one.
 */
export function policyTag(sources: { script: string; style: string; data: string }): string {
  const policy = [
    "default-src 'none'",
    `script-src ${sources.script} 'wasm-unsafe-eval'`,
    `style-src ${sources.style}`,
    `img-src ${sources.data}`,
    `connect-src ${sources.data}`,
    "worker-src 'self' blob:",
    "manifest-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}" />`;
}

export const withTagFirst = (html: string, tag: string): string =>
  html.replace(/<meta charset[^>]*>/, `$&\n    ${tag}`);

export const sitePolicy = (): Plugin => ({
  name: "site-policy",
  apply: "build",
  transformIndexHtml: (html) => withTagFirst(html, policyTag({ script: "'self'", style: "'self'", data: "'self'" })),
});
