const { format } = require('node:util');

exports.shout = name => format('%s!', name);
