export { quote, quoteAll } from '../shell-words.js';
