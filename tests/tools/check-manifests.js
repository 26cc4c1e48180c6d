// Checks the Kubernetes objects on standard input against their schemas, and prints how many there were.
import { readFileSync } from 'node:fs';
import { parseAllDocuments } from 'yaml';

const objects = parseAllDocuments(readFileSync(0, 'utf8')).map((document) => document.toJS());
for (const object of objects) {
  const library = object.apiVersion.startsWith('keda.sh') ? '@kubernetes-models/keda' : 'kubernetes-models';
  const { [object.kind]: Model } = await import(`${library}/${object.apiVersion}/${object.kind}`);
  new Model(object).validate();
}
console.log(objects.length);
