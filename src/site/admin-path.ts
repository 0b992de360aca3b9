/** Where the admin pages are, below the site's address. */
export const ADMIN = '/_admin';
