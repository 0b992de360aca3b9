date_format: DD/MM/YYYY
date_hint: DD/MM/YYYY
