function count() {
  return 1;
}

function isInStock() {
  return count() > 0;
}

module.exports = { count, isInStock };
