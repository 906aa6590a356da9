export const mocker = typeof vi === 'undefined' ? jest : vi;
