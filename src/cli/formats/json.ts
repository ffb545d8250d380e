import type { Report } from "../checking/report.js";

export function format({ findings, skipped, notices }: Report): string {
  const output = {
    findings: findings.map(({ rule, path, line, column, code, method, identity, fix }) => ({
      rule: rule.id,
      path,
      line,
      column,
      message: rule.message,
      tier: rule.tier,
      links: rule.links,
      method: method.signature,
      code: code.trim(),
      fingerprint: identity.fingerprint,
      fix: fix && { startLine: fix.startLine, endLine: fix.endLine, text: fix.text },
    })),
    skipped,
    notices: notices.map(({ path, line, text }) => ({ path, line, message: text })),
  };
  return `${JSON.stringify(output, undefined, 2)}\n`;
}
