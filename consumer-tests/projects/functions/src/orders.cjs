const stock = require('./stock.cjs');
const { count } = require('./stock.cjs');

exports.count = count;
exports.isInStock = stock.isInStock;
exports.counts = function () {
  const late = require('./stock.cjs');
  return [stock.count(), count(), late.count(), require('./stock.cjs').count()];
};
