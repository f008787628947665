import { expect, test } from "vitest";
import { readConnection } from "./index.ts";

test.each([
  "postgres://app:pw@db.example.com:tcp://192.0.2.7:5432/shop",
  "mysql://app:pw@db.example.com:tcp://192.0.2.7:3306/shop",
  "redis://cache.example.com:tcp://192.0.2.7:6379",
  "host=db.example.com port=tcp://192.0.2.7:5432",
  "jdbc:postgresql://db.example.com:tcp://192.0.2.7:5432/shop",
  "Host=db.example.com;Port=tcp://192.0.2.7:5432;Username=app",
])("the port of %s is named as a Kubernetes service link", (text) => {
  expect(() => readConnection(text)).toThrow("Kubernetes");
});
