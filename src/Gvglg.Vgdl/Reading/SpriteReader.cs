namespace Gvglg.Vgdl;

/// <summary>Reads a <c>SpriteSet</c>: ids, inheritance, families and the order of sprites.</summary>
internal sealed class SpriteReader
{
    private readonly Binder binder;
    private readonly Report report;
    private readonly List<SpriteDefinition> sprites = [];
    private readonly List<int> order = [SpriteDefinition.WallId, SpriteDefinition.AvatarId];
    private readonly Dictionary<int, Statement> holding = [];
    private readonly HashSet<int> singletons = [];
    private readonly List<Flaw> flaws = [];
    private int definitions;

    public SpriteReader(Binder binder, List<Statement> lines, SourcePosition start)
    {
        this.binder = binder;
        report = binder.Report;
        AddImplicit("wall", SpriteClass.Immovable, start, ("color", "DARKGRAY"), ("solid", "True"));
        AddImplicit("avatar", SpriteClass.MovingAvatar, start);
        lines.ForEach(Register);
        lines.ForEach(line => Define(line, inherited: null, [], [], []));
        foreach (var id in singletons)
        {
            sprites[id].IsSingleton = true;
        }

        order.Remove(SpriteDefinition.AvatarId);
        order.Add(SpriteDefinition.AvatarId);
    }

    public IReadOnlyList<SpriteDefinition> Sprites => sprites;

    public int[] Order => [.. order];

    /// <summary>Why sprites cannot be created. That is an error only for those that the game does create.</summary>
    public IReadOnlyList<Flaw> Flaws => flaws;

    private void AddImplicit(string name, SpriteClass spriteClass, SourcePosition at, params (string Name, string Value)[] values)
    {
        var id = binder.SpriteIds[name] = sprites.Count;
        var assignments = new List<Assignment>();
        foreach (var value in values)
        {
            assignments.Add(new Assignment(new Word(value.Name, at), new Word(value.Value, at)));
        }

        sprites.Add(new SpriteDefinition
        {
            Id = id,
            Name = name,
            Class = spriteClass,
            Arguments = binder.Bind(SpriteTable.Of(spriteClass).Fields, assignments, substitute: false),
            Lineage = [id],
            Family = [id],
            IsImplicit = true,
            CanBeCreated = true,
            Position = at,
        });
    }

    // All names come first, since a sprite may name one that is defined further down.
    private void Register(Statement line)
    {
        if (line.IsHeading || line.Section != Section.SpriteSet)
        {
            return;
        }

        if (binder.SpriteIds.TryAdd(line.Head.Text, sprites.Count))
        {
            sprites.Add(null!);
        }

        if (++definitions > InputLimits.SpriteTypes)
        {
            throw report.Refuse(line.Position, $"the game defines more than {InputLimits.SpriteTypes} sprites, which is the limit");
        }

        var id = binder.SpriteIds[line.Head.Text];
        if (holding.TryGetValue(id, out var earlier))
        {
            report.Warn(line.Position, $"'{line.Head.Text}' is already defined on line {earlier.Position.Line}; this definition replaces that one");
        }

        holding[id] = line;
        line.Children.ForEach(Register);
    }

    /// <summary>Returns the line's family, and adds the fields that it and its descendants have to <paramref name="fieldsOfParent"/>.</summary>
    private List<int> Define(Statement line, Word? inherited, Assignment[] assignments, int[] ancestors, HashSet<string> fieldsOfParent)
    {
        if (line.IsHeading || line.Section != Section.SpriteSet)
        {
            return [];
        }

        var id = binder.SpriteIds[line.Head.Text];
        var own = binder.KindOf(line);
        var className = inherited ?? own;
        if (inherited is not null && own is not null && own.Text != inherited.Text && line.Children.Count == 0)
        {
            report.Warn(own.Position, $"'{own.Text}' is ignored: '{line.Head.Text}' takes the class {inherited.Text} from its parent");
        }

        int[] lineage = [.. ancestors, id];
        assignments = [.. Array.FindAll(assignments, a => line.Find(a.Name.Text) is null), .. line.Assignments];
        var number = className is null ? -1 : SpriteTable.Table.NumberOf(className.Text);
        var entry = number < 0 ? SpriteTable.Table.Common : SpriteTable.Table.Entries[number];
        var fields = new HashSet<string>(entry.Fields.Keys);
        var family = new List<int>(lineage);
        if (line.Children.Count == 0)
        {
            order.Remove(id);
            order.Add(id);
        }

        foreach (var child in line.Children)
        {
            // A child takes its parent's class, but hands its own on to its children.
            foreach (var member in Define(child, own ?? inherited, assignments, lineage, fields))
            {
                if (!family.Contains(member))
                {
                    family.Add(member);
                }
            }
        }

        if (className is not null && number < 0)
        {
            // With the class unknown, nothing can be said of its fields.
            fields.UnionWith(assignments.Select(a => a.Name.Text));
        }

        fieldsOfParent.UnionWith(fields);
        binder.CheckNames(line, number < 0 ? $"'{line.Head.Text}'" : entry.Name, fields);
        var arguments = binder.Bind(entry.Fields, assignments);
        binder.CheckSprites(arguments);
        NoteSingleton(line, id, arguments);
        if (ReferenceEquals(holding[id], line))
        {
            sprites[id] = new SpriteDefinition
            {
                Id = id,
                Name = line.Head.Text,
                Class = number < 0 ? null : (SpriteClass)number,
                Arguments = arguments,
                Lineage = lineage,
                Family = [.. family],
                CanBeCreated = IsComplete(line, id, className, number, arguments),
                Position = line.Position,
            };
        }

        return family;
    }

    private void NoteSingleton(Statement line, int id, Arguments arguments)
    {
        if (line.Find("singleton") is not { Value: var value })
        {
            return;
        }

        if (Values.IsTrue(value.Text))
        {
            singletons.Add(id);
        }
        else if (arguments.Flag("singleton"))
        {
            report.Warn(value.Position, $"'singleton' is read before parameters are filled in, as in Java, so '{value.Text}' has no effect");
        }
    }

    private bool IsComplete(Statement line, int id, Word? className, int number, Arguments arguments)
    {
        var isGroup = line.Children.Count > 0;
        if (className is null)
        {
            flaws.Add(new Flaw(id, line.Position, $"'{line.Head.Text}' has no class, such as Immovable", IsQuiet: isGroup || line.IsBroken));
        }
        else if (number < 0)
        {
            flaws.Add(new Flaw(id, className.Position, binder.Unknown(SpriteTable.Table, className.Text), IsQuiet: false));
        }
        else if (Binder.Missing(arguments) is { } field)
        {
            flaws.Add(new Flaw(id, line.Position, Binder.Needs($"'{line.Head.Text}', a {className.Text},", field), IsQuiet: isGroup || line.IsBroken));
        }
        else
        {
            return true;
        }

        return false;
    }

    /// <summary>A quiet flaw is normal in a sprite that is never created.</summary>
    internal sealed record Flaw(int Sprite, SourcePosition Position, string Message, bool IsQuiet);
}
