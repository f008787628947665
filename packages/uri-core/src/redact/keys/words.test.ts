import { expect, test } from "vitest";
import { isSecretKey } from "./words.ts";

const words = (list) => list.trim().split(/\s+/);

test.each(
  words(`password PGPASSWORD sslpassword PWD PSW jwt p sentinel_password pass dbPass dbpass mypass DB_PASSWORD_PROD password2
    passcode ssl_pass trustStorePassword private_key_file_pwd private_key_base64 privateKey key
    apikey api-key AccountKey vendor_key scram_client_key scram_server_key oauth_client_secret
    token authToken motherduck_token vendortoken auth credentials sig X-Amz-Signature`),
)("%s is secret", (key) => expect(isSecretKey(key)).toBe(true));

test.each(
  words(`bypass compass prompt_tokens jsonwebtoken sort_key monkey passfile sslkey ssl_key ssl-key
    sslkeylogfile password_file SharedAccessKeyName token_type author authSource authMechanism
    require_auth oauth_issuer oauth_client_id oauth_scope allowNativePasswords keepalives design host`),
)("%s is not", (key) => expect(isSecretKey(key)).toBe(false));
