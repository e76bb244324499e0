// Installing must work offline; the tests find or fetch a browser themselves.
module.exports = { skipDownload: true };
