import { HostError } from "./model/errors";

const [ROOT, NEW_OBJECT, METHOD, PROPERTY, INDEXER] = [1, 2, 3, 4, 5];
const [INSTANTIATE, LOAD, CALL, SET, TRACE] = [1, 2, 3, 4, 5];

function member(object, name) {
  if (object === null) throw new HostError("ItemNotFound", `A null object has no ${name}.`);
  if (!/^[A-Z_]/.test(name) || !(name in object))
    throw new Error(`The simulated host does not know ${name}.`);
  return name;
}

/** office.js needs an object's key to address it in a later request. */
function identity(object) {
  return Object.fromEntries(["Id", "_Id"].filter((key) => key in object).map((key) => [key, object[key]]));
}

function load(object, selected) {
  if (object.items) {
    const fields = selected.map((field) => field.replace(/^items\//, ""));
    return { _Items: object.items().map((item) => load(item, fields)) };
  }
  if (selected.length === 0) throw new Error("A load must name its properties.");
  const names = selected.map((field) => member(object, field[0].toUpperCase() + field.slice(1)));
  return { ...identity(object), ...Object.fromEntries(names.map((name) => [name, object[name]])) };
}

/**
 * Runs one request of office.js against the objects, in order, up to the first failure. `before` sees each call
 * and each setting, and may throw.
 */
export function execute({ ObjectPaths, Actions }, { root, services, before }) {
  const objects = new Map();

  function argumentsOf({ ArgumentInfo: { Arguments = [], ReferencedObjectPathIds: references = [] } = {} }) {
    return Arguments.map((value, index) =>
      typeof references[index] === "number" && references[index] ? objectAt(references[index]) : value,
    );
  }

  function invoke(object, name, values) {
    before(name, values, object);
    return object[member(object, name)](...values);
  }

  function follow(path) {
    if (path.ObjectPathType === ROOT) return root;
    if (path.ObjectPathType === NEW_OBJECT) return services[member(services, path.Name)];
    const parent = objectAt(path.ParentObjectPathId);
    if (path.ObjectPathType === PROPERTY) return parent[member(parent, path.Name)];
    if (path.ObjectPathType === METHOD) return invoke(parent, path.Name, argumentsOf(path));
    if (path.ObjectPathType === INDEXER) return invoke(parent, "GetItem", argumentsOf(path));
    throw new Error(`The simulated host does not know paths of type ${path.ObjectPathType}.`);
  }

  function objectAt(id) {
    if (!objects.has(id)) objects.set(id, follow(ObjectPaths[id]));
    return objects.get(id);
  }

  function perform(action) {
    if (action.ActionType === TRACE) return {};
    const object = objectAt(action.ObjectPathId);
    if (action.ActionType === INSTANTIATE) return object && identity(object);
    if (action.ActionType === LOAD) return object && load(object, action.QueryInfo.Select ?? []);
    if (object === null && action.Name === "_KeepReference") return undefined;
    if (action.ActionType === CALL) return invoke(object, action.Name, argumentsOf(action));
    if (action.ActionType !== SET)
      throw new Error(`The simulated host does not know actions of type ${action.ActionType}.`);
    const values = argumentsOf(action);
    before(action.Name, values, object);
    object[member(object, action.Name)] = values[0];
    return undefined;
  }

  const Results = [];
  for (const [ActionIndex, action] of Actions.entries()) {
    try {
      const Value = perform(action);
      if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
    } catch (thrown) {
      if (!(thrown instanceof HostError)) throw thrown;
      return { Error: { Code: thrown.code, Message: thrown.message, ActionIndex } };
    }
  }
  return { Results };
}
