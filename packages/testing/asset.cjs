// Stands in for a stylesheet or an image, which Jest can't import.
module.exports = 'asset';
