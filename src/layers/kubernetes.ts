// Kubernetes sets variables for each service, and a service may be named like the host's prefix.

const ADDRESS = String.raw`(?:\d{1,3}(?:\.\d{1,3}){3}|\[?[\da-f]*:[\da-f:]+\]?)`;
const PROTOCOL = '(?:tcp|udp|sctp)';

/** The end of each name that it sets, and the value that it gives that. */
const INJECTED = [
  ['SERVICE_HOST', ADDRESS],
  [String.raw`SERVICE_PORT(?:_\w+)?`, String.raw`\d+`],
  [String.raw`PORT(?:_\d+_${PROTOCOL})?`, String.raw`${PROTOCOL}://${ADDRESS}:\d+`],
  [String.raw`PORT_\d+_${PROTOCOL}_ADDR`, ADDRESS],
  [String.raw`PORT_\d+_${PROTOCOL}_PORT`, String.raw`\d+`],
  [String.raw`PORT_\d+_${PROTOCOL}_PROTO`, PROTOCOL],
];

export function looksInjected(name: string, text: string): boolean {
  return (
    /_(?:SERVICE_|PORT)/.test(name) &&
    INJECTED.some(([end, value]) => new RegExp(`_${end}=${value}$`, 'i').test(`${name}=${text}`))
  );
}
