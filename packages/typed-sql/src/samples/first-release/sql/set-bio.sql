/** Null clears it. */
update dev set bio = $2 where id = $1; -- mail bio@example.com
