import { createSoftwareContext } from 'attovg/software';
import { lettersHash } from './letters.js';

console.log(lettersHash(createSoftwareContext, process.argv[2]));
