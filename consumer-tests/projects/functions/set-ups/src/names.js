exports.shout = name => name.toUpperCase();
