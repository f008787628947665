<script setup lang="ts">
import type { Field } from "@x/connstr/shared";

defineProps<{ fields: Field[] }>();

/** The colour that the field has in the string. */
function colourOf({ name, secret }: Field): string {
  if (secret) return "var(--part-secret)";
  const own = ["user", "host", "port", "database"].includes(name);
  return `var(--part-${own ? name : "value"})`;
}
</script>

<template>
  <section class="card" aria-labelledby="parts">
    <h2 id="parts">Parts</h2>
    <table translate="no">
      <tbody>
        <tr v-for="(field, index) in fields" :key="index">
          <th scope="row">{{ field.name }}</th>
          <td>
            <code :style="{ color: colourOf(field) }">{{ field.value }}</code>
            <small v-if="field.source && field.source !== 'string'">{{ field.source }}</small>
          </td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
  overflow-wrap: anywhere;
}

tr + tr {
  border-top: 1px solid var(--vp-c-divider);
}

th {
  min-width: 6.5em;
  padding: 6px 12px 6px 0;
  color: var(--vp-c-text-2);
  font-weight: 400;
  text-align: left;
  vertical-align: top;
}

code {
  margin-right: 8px;
  white-space: pre-wrap;
}

small {
  color: var(--vp-c-text-2);
}
</style>
