import {type Notation, SLASH_COMMENTS} from '../../text/notation';
import {ANY_NAME_FORM, isProseWithColon, isSentence} from '../../text/prose';

export const JSON_NOTATION: Notation = {
  name: 'JSON',
  comments: SLASH_COMMENTS,
  nesting: 'brackets',
  assign: ': ',
  quotes: '"',
  isBareName: () => false,
  optionLine: /^("[^"]+")\s*:\s*(.+)$/,
  isProse: ({value}) => isSentence(value),
};

export const JSON5_NOTATION: Notation = {
  ...JSON_NOTATION,
  name: 'JSON5',
  quotes: `"'`,
  isBareName: name => /^[a-z_$][\w$]*$/i.test(name),
  optionLine: new RegExp(`^(${ANY_NAME_FORM})\\s*:\\s*(.+)$`),
  isProse: isProseWithColon,
};
