<script setup>
import sdk from 'node:os';
import { ref } from 'vue';

const name = ref('');
</script>

<template>
  <button @click="name = sdk.hostname()">{{ name }}</button>
</template>
