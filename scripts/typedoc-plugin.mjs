// Options are also properties, and are documented there: this gives `XOptions.name` the comment of `X.name`.
// It also demands a comment on the fields of classes, which typedoc can only do for every field of every type.
import { Application, Converter, ReflectionKind } from 'typedoc';

export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => {
    for (const owner of project.getReflectionsByKind(ReflectionKind.Class)) {
      for (const option of owner.parent.getChildByName(`${owner.name}Options`)?.children ?? []) {
        const property = owner.getChildByName(option.name);
        option.comment ??= (property?.getSignature ?? property)?.comment?.clone();
      }
    }
  });
  app.on(Application.EVENT_VALIDATE_PROJECT, (project) => {
    for (const field of project.getReflectionsByKind(ReflectionKind.Property)) {
      if (field.parent.kindOf(ReflectionKind.Class) && !field.inheritedFrom && !field.hasComment())
        app.logger.validationWarning(`${field.getFriendlyFullName()} does not have any documentation`);
    }
  });
}
