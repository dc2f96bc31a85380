// The production build writes here the Russian and Ukrainian of the error messages, which it keeps out of functions.js.
export {};
