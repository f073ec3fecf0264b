// What each feature of a translation measures, in plain words.

const MEANINGS = {
  lm: 'How natural the words sound in this order',
  classes: 'How natural the order of the kinds of word is',
  'p(e|f)': 'How often these source phrases were translated so',
  'p(f|e)': 'How often these target phrases stood for this source',
  'lex(e|f)': 'How well the source explains each target word',
  'lex(f|e)': 'How well the translation explains each source word',
  'p(words|f)': 'How often the source phrases gave these words, whatever their tree',
  rarity: 'How seldom the rules were seen in training',
  unlexicalized: 'The number of rules that have no words',
  words: 'The number of words, which steers the length',
  rules: 'The number of rules: few long ones, or many short ones',
  glue: 'The number of phrases that were just set side by side',
  unknown: 'The number of words that were copied untranslated',
  'word-context': 'Whether each word’s translation suits the source words beside it',
  'class-context': 'Whether each word’s translation suits the kinds of word around it',
  'drop-context': 'Whether the words that were left out are usually left out there',
  'wide-context': 'Whether each word suits source words a little further away',
  'sentence-ends': 'Whether each word suits how the source starts and ends',
  'target-class': 'Whether the kind of each word, such as its tense, suits the source',
  'word-bias': 'Learnt likes and dislikes of single words',
  'word-pairs': 'Learnt likes and dislikes of each word’s translation',
  'unlinked-words': 'Learnt likes and dislikes of words that are added or left out',
  'target-bigrams': 'Learnt likes and dislikes of neighbouring words',
  'rule-identity': 'Learnt likes and dislikes of single rules',
  'rule-pattern': 'Learnt likes and dislikes of patterns of words and gaps',
  reordering: 'Whether phrases with such edges usually change places',
  labels: 'Whether the syntactic labels go together',
  'joint-forward': 'A neural network’s score, reading from left to right',
  'joint-backward': 'A neural network’s score, reading from right to left',
  'joint-inverse': 'A neural network’s score for the source, which punishes omissions',
};

export const meaning = (name) =>
  Object.hasOwn(MEANINGS, name) ? MEANINGS[name] : 'A feature of this model’s own pipeline, or of a plug-in';
