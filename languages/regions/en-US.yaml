date_format: MM/DD/YYYY
date_hint: MM/DD/YYYY
