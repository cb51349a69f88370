-- about: One row for each row of codes/issn_centre_contacts.csv whose centre is known.
-- columns:
--   code: The centre's code.
--   name: The name of the desk or the person.
--   main: yes for the centre's main contact point.
--   email: Its e-mail address.
--   telephone: One of its telephone numbers.
--   fax: Its fax number.
SELECT code, contact.name, lower(main) AS main, contact.email, contact.telephone, contact.fax
FROM codes.issn_centre_contacts AS contact
JOIN issn_centre ON code IN (centre, '_' || centre)
