exports.process = code => ({ code });
