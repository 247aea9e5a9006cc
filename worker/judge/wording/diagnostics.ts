const PASTED = "Pasted text is not affected, but save the file as UTF-8 before you upload it.";

/** What is said of one line of a program. */
export const diagnosticWords = {
  fullWidthSpace: (number: string): string =>
    `There is a full-width space (${number}), which GCC refuses. Type an ordinary space.`,
  oddSpace: (number: string): string =>
    `There is a no-break or other special space (${number}), as text from a web page can have. GCC refuses it: type an ordinary space.`,
  invisible: (number: string): string =>
    `There is an invisible character (${number}). Delete it, or type the line again.`,
  fullWidth: (stray: string, number: string, plain: string): string =>
    `${stray} is a full-width character (${number}). Switch the input method off, and type ${plain} instead.`,
  lookalike: (stray: string, number: string, plain: string): string =>
    `${stray} (${number}) only looks like ${plain}. Type the plain character.`,
  stray: (stray: string, number: string): string =>
    `${stray} (${number}) cannot stand outside a comment or a string.`,
  yen: "This is a yen sign, not a backslash, so it is printed as it is. On a Mac, Option+¥ types a backslash.",

  encodingRefused: (name: string): string =>
    `The file is saved as ${name}, which a contest's compiler refuses. ${PASTED}`,
  encodingSkipsLine: (name: string, character: string): string =>
    `The file is saved as ${name}, where ${character} ends in the byte of a backslash. A contest's compiler takes the next line as part of this comment. ${PASTED}`,
  encodingBreaksString: (name: string, character: string): string =>
    `The file is saved as ${name}, where ${character} ends in the byte of a backslash. A contest's compiler misses the end of this string. ${PASTED}`,
  encodingUnread: (name: string): string =>
    `The file is not in UTF-8 (it reads as ${name}), so the interpreter cannot read it. Save it as UTF-8.`,

  compilerStops: (error: string): string => `The compiler stops here: ${error}`,
  unknownName: (name: string): string =>
    `The name ${name} is not known here. Check its spelling, its declaration and its header.`,
  expected: (sign: string): string =>
    `The compiler expects ${sign} here, or at the end of the line before.`,
  noHeader: (name: string): string => `The header ${name} was not found.`,
  needsHeader: (name: string, header: string): string =>
    `GCC does not know ${name} without #include <${header}>.`,
  mayNeedHeader: (name: string, header: string): string =>
    `Only some versions of GCC know ${name} without #include <${header}>. Add that line: the contest's may be one of the others.`,
  nameTaken: (name: string): string =>
    `The standard library already has the name ${name}, and the two clash. Give yours another name.`,
  noMain: (name: string): string =>
    `The program has no main function to start from. This one is spelt ${name}.`,
  unsynchronised: (reader: string, cinLine: number, readerLine: number): string =>
    `With synchronisation off, cin (line ${cinLine}) and ${reader} (line ${readerLine}) each read ahead, and the first takes the other's input. Use only one of them, or remove this call.`,
  mixedRead: (reader: string, line: number): string =>
    `cin and ${reader} are mixed here, after line ${line} has switched their synchronisation off.`,
  memset: (name: string, byte: string, value: string): string =>
    `memset sets bytes, and ${name} holds floating-point numbers. With ${byte}, each becomes ${value}. Use fill to give them a value.`,
  memsetNaN: (name: string, byte: string): string =>
    `memset sets bytes, and ${name} holds floating-point numbers. With ${byte}, each becomes NaN, which is neither less than, equal to nor greater than any number. Use fill to give them a value.`,
  badTurn: (turn: number): string =>
    `The compiler sees that turn ${turn} of the loop steps outside an array here, or overflows an integer.`,
  badIndex: (index: string): string => `The index ${index} is outside the array.`,
  zeroDivisor: "This divides by an integer 0.",
  overflow: "This value does not fit its integer type.",
  deadLocal: (name: string): string =>
    `This returns a reference to ${name}, which ends with the function.`,
  undefinedBehaviour:
    "That is undefined behaviour: what it does can differ from one machine to the next.",
  standIn: (name: string): string =>
    `${name} comes from a library that is not installed here, and our stand-in has only its name. The program may be right: judge it with the command, on a machine that has the library.`,
  gnuOnly: (name: string): string =>
    `Only GCC's library has ${name}, and the compiler here has another. The program may be right: judge it with the command and g++.`,
  gets: "C++14 removed gets, so a contest's compiler refuses it. Use fgets(buffer, sizeof buffer, stdin) in its place.",
  pasted: {
    fence:
      "The three marks on this line are a chat's fence around code. They were copied with it, and are not part of your program.",
    numbers:
      "The lines start with their own numbers. Those were copied from a web page, and are not part of your program.",
    entities:
      "A web page has turned signs into HTML entities, such as &lt; for <. The compiler needs the signs themselves.",
  },
  visualStudio: (name: string, standard?: string): string =>
    `Only Visual Studio has ${name}, and the contest uses GCC. ${standard ? `Write ${standard} instead.` : "Include the standard headers instead."}`,
  wrongLanguage:
    "This is C++, but the file's name ends in .c, so it is compiled as C. Rename it to end in .cpp.",
  neverDefined: (name: string): string =>
    `The function ${name} is declared here, but no function with this name and these parameter types has a body. Compare this line with the definition.`,
  oldCompiler: (name: string, compiler: string, gcc: number): string =>
    `The compiler on this machine, ${compiler}, is too old for ${name}, which GCC has from version ${gcc} on. Your program may well be right. Judge it with a newer compiler, or on the site's judge page.`,
  subsets:
    "This loop tries every subset, and each further state doubles their number. With 31 states there are two billion.",

  noReturn: (name: string, line: number): string =>
    `The function ${name}, from line ${line}, promises a value and has no return. With optimisation, a call can crash or never end. Return a value, or make it void.`,
  mayNotReturn: (name: string, line: number): string =>
    `The function ${name}, from line ${line}, has a way to its end with no return. If a call takes it, anything can happen.`,
  noValue: (name: string, line: number): string =>
    `The variable ${name} has no starting value, and is used on line ${line}. It holds whatever was in memory, which differs between machines.`,
  format: (wanted: string, given: string, right: string): string =>
    `The format is for ${wanted}, but its argument is ${given}, which needs ${right}.`,
  formatNoAddress: "scanf needs the address of a variable. An & is missing.",
  formatTooFew: "The format asks for more values than it is given.",
  comment: "This comment ends in a backslash, so the next line is part of it and is never run.",
  freopen: "This freopen ran, and replaced a standard stream with a named file.",
  prompt: (text: string): string =>
    `This prints ${text} to standard output. Print the number and nothing else.`,
  testCount: "This reads a number of tests, and the input has no such number.",
};
