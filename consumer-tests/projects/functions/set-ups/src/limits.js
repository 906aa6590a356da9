const toMillis = require('ms');

exports.timeout = () => toMillis('2s');
