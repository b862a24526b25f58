import { Button, Column, List, Row, TextField } from 'nixie-ui/widgets';
import { formWindow } from '../form.js';
import { show } from '../stage.js';

interface Person {
  name: string;
  surname: string;
}

const people = new Set<Person>([
  { name: 'Charles', surname: 'Darwin' },
  { name: 'Joseph', surname: 'Montgolfier' },
  { name: 'Nikola', surname: 'Tesla' },
]);
/** The people behind the rows of the list. */
let listed: Person[] = [];

const prefix = new TextField({ label: 'Filter prefix', placeholder: 'Start of a surname' });
const list = new List({ label: 'People', grow: 1 });
const name = new TextField({ label: 'Name' });
const surname = new TextField({ label: 'Surname' });
const create = new Button({ label: 'Create', variant: 'primary' });
const update = new Button({ label: 'Update' });
const remove = new Button({ label: 'Delete' });

const selected = () => (list.value === null ? undefined : listed[list.value]);
const entered = (): Person => ({ name: name.value.trim(), surname: surname.value.trim() });

/** Lists those who pass the filter, and selects `person` if they are among them. */
function present(person?: Person): void {
  listed = [...people].filter(({ surname }) => surname.toLowerCase().startsWith(prefix.value.toLowerCase()));
  list.items = listed.map(({ name, surname }) => `${surname}, ${name}`);
  list.value = person && listed.includes(person) ? listed.indexOf(person) : null;
  update.disabled = remove.disabled = list.value === null;
}

function save(person: Person): void {
  people.add(Object.assign(person, entered()));
  present(person);
}

prefix.on('change', () => present(selected()));
list.on('change', () => {
  const person = selected() as Person;
  [name.value, surname.value] = [person.name, person.surname];
  present(person);
});
create.on('activate', () => save(entered()));
update.on('activate', () => save(selected() as Person));
remove.on('activate', () => {
  people.delete(selected() as Person);
  present();
});
present();

const half = { gap: 16, grow: 1, basis: 0 };
const columns = [
  new Column({ ...half, children: [prefix, list] }),
  new Column({ ...half, children: [name, surname] }),
];
const buttons = new Row({ gap: 8, children: [create, update, remove] });
const body = new Row({ gap: 24, grow: 1, children: columns });
await show(formWindow([body, buttons], { width: 600, height: '100%', maxHeight: 420 }));
