import flatpickr from 'flatpickr';
import styles from 'flatpickr/dist/flatpickr.min.css';

/** flatpickr with its style sheet, fetched when a calendar is first opened. */

const sheet = document.createElement('style');
sheet.textContent = styles;
document.head.prepend(sheet);

export { flatpickr };
