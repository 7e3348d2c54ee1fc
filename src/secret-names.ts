import {LIMITS} from './limits';

export const MASK = '***';

const SECRET_NAME =
  /passw(?:or)?d|passphrase|token(?!i[sz])|secret(?!ar)|apikey|privatekey|accesskey|credential|authori[sz]ation/;

export function isNamedLikeSecret(name: string): boolean {
  return SECRET_NAME.test(
    name
      .slice(0, LIMITS.printedCharacters)
      .toLowerCase()
      .replace(/[^a-z]/g, ''),
  );
}

/** The password in `scheme://user:password@host`. In `host:80/@scope` there is none. */
export const URL_PASSWORD = /(:\/\/[^\s:/?#"']{0,256}:)(?!\d+[/?#])([^\s"]{1,1000})(?=@)/g;

export function maskUrlPasswords(text: string): string {
  return text.includes('://') ? text.replace(URL_PASSWORD, `$1${MASK}`) : text;
}
