exports.greet = name => `Hello, ${name}`;
exports.welcome = name => `${exports.greet(name)}!`;
