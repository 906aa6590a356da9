globalThis.realName = require('node:os').hostname();
