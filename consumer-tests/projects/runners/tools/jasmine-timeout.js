// Jasmine's configuration has no setting for it.
jasmine.DEFAULT_TIMEOUT_INTERVAL = Number(process.env.TIMEOUT);
