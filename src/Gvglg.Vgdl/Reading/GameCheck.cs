namespace Gvglg.Vgdl;

/// <summary>Finds what is wrong with a game as a whole: sprites that cannot be created, rules that never fire, no way to win.</summary>
internal sealed class GameCheck(GameDefinition game, Report report)
{
    // Which types can come to exist in a level that uses the game's own mapping.
    private readonly bool[] exists = new bool[game.Sprites.Count];
    private readonly bool[] mapped = new bool[game.Sprites.Count];
    private bool isAvatarReported;

    public static void Run(GameDefinition game, IReadOnlyList<SpriteReader.Flaw> flaws, IEnumerable<Statement> mapping, Statement root, Report report)
    {
        var check = new GameCheck(game, report);
        var hadErrors = report.HasErrors;
        check.FindExisting(mapping);
        check.RequireAvatar(flaws);
        foreach (var flaw in flaws)
        {
            check.Judge(flaw, flaws, hadErrors);
        }

        // A line with an error is missing from the game. What it names gets the benefit of the doubt, or one slip would bring many warnings.
        var doubtful = report.HasErrors ? report.WordsInErrors() : [];
        foreach (var name in doubtful)
        {
            check.Place(name);
        }

        // So does a sprite that 'w' or 'A' would place but for a flaw, which has been reported.
        foreach (var flaw in flaws.Where(flaw => !flaw.IsQuiet))
        {
            if (game.Sprites[flaw.Sprite].Name is var name && game.BrokenMapping.Values.Contains(name))
            {
                check.Place(name);
            }
        }

        check.Spread();
        foreach (var rule in game.Interactions)
        {
            check.CheckRule(rule);
        }

        check.CheckAvatar();
        if (!doubtful.Contains("win") && !game.Terminations.Any(CanWin))
        {
            var heading = root.Children.Find(line => line is { IsHeading: true, Section: Section.TerminationSet }) ?? root;
            report.Warn(heading.Position, "there is no way to win: no termination has win=True");
        }
    }

    private void FindExisting(IEnumerable<Statement> mapping)
    {
        foreach (var line in mapping)
        {
            Array.ForEach(line.Words, word => Place(word.Text));
        }

        foreach (var names in game.Mapping.Values)
        {
            foreach (var name in names)
            {
                Place(name);
            }
        }

        Spread();
    }

    /// <summary>Without an avatar that can be created no level can be played, whatever its mapping.</summary>
    private void RequireAvatar(IReadOnlyList<SpriteReader.Flaw> flaws)
    {
        if (game.Sprites.Any(sprite => sprite is { IsAvatar: true, CanBeCreated: true }))
        {
            return;
        }

        var avatar = game.Sprites[SpriteDefinition.AvatarId];
        var culprits = flaws.Where(flaw => game.Sprites[flaw.Sprite].Lineage.Contains(avatar.Id)).ToList();
        if (culprits.Exists(flaw => !flaw.IsQuiet))
        {
            // Their flaws become errors.
            culprits.FindAll(flaw => !flaw.IsQuiet).ForEach(flaw => Place(game.Sprites[flaw.Sprite].Name));
        }
        else if (!report.HasErrors && !flaws.Any(flaw => exists[flaw.Sprite]))
        {
            const string Message = "no level can be played: no sprite has an avatar's class, such as MovingAvatar";
            report.Error(avatar.Position, Message);
        }

        isAvatarReported = true;
    }

    private void Spread()
    {
        for (var grew = true; grew;)
        {
            grew = false;
            foreach (var rule in game.Interactions)
            {
                grew |= CanFire(rule) && AddCreated(rule.Delayed ?? rule);
            }
        }
    }

    private void Place(string name)
    {
        if (game.SpriteId(name) is >= 0 and var id)
        {
            mapped[id] = true;
            Add(id);
        }
    }

    private bool Add(int id)
    {
        if (id < 0 || exists[id])
        {
            return false;
        }

        exists[id] = true;
        AddCreated(game.Sprites[id].Arguments);
        return true;
    }

    private bool AddCreated(InteractionDefinition rule)
    {
        var grew = false;
        foreach (var product in rule.ProductsIn(game))
        {
            // A member without a class is a blank in the draw, not a mistake.
            grew |= (game.Sprites[product].CanBeCreated || !rule.Meaning.DrawsMember) && Add(product);
        }

        return grew;
    }

    private bool AddCreated(Arguments arguments)
    {
        var grew = false;
        foreach (var name in arguments.Given)
        {
            foreach (var id in arguments.FieldOf(name).Is(FieldTraits.Creates) ? arguments.Sprites(name) : [])
            {
                grew |= Add(id);
            }
        }

        return grew;
    }

    private bool Exists(int type) => type < 0 || Array.Exists(game.Sprites[type].Family, member => exists[member]);

    private bool CanFire(InteractionDefinition rule) => Exists(rule.First) && Array.Exists(rule.Seconds, Exists);

    private void Judge(SpriteReader.Flaw flaw, IReadOnlyList<SpriteReader.Flaw> flaws, bool hadErrors)
    {
        // Children share a flaw with the parent that they have it from.
        var isCreated = flaws.Any(other => other.Position == flaw.Position && exists[other.Sprite]);
        if (isCreated && !(flaw.IsQuiet && hadErrors))
        {
            report.Error(flaw.Position, flaw.IsQuiet ? $"{flaw.Message}, but the game {(mapped[flaw.Sprite] ? "maps" : "creates")} it" : flaw.Message);
        }
        else if (!flaw.IsQuiet)
        {
            report.Warn(flaw.Position, flaw.Message);
        }
    }

    private void CheckRule(InteractionDefinition rule)
    {
        foreach (var type in (int[])[rule.First, .. rule.Seconds])
        {
            if (!Exists(type))
            {
                var scope = CanFire(rule) ? $" for '{game.Sprites[type].Name}'" : "";
                report.Warn(rule.Position, $"this rule can never fire{scope}: no character maps to '{game.Sprites[type].Name}', and nothing creates it");
                return;
            }
        }

        var effect = rule.Delayed ?? rule;
        var meaning = effect.Meaning;
        var name = EffectTable.Of(effect.Effect).Name;
        if (rule.Arguments.Int("repeat") < 1 && Array.TrueForAll(rule.Seconds, second => second >= 0))
        {
            report.Warn(rule.Arguments.PositionOf("repeat"), "this rule can never fire: 'repeat' is below 1");
        }
        else if (effect.First == InteractionDefinition.Time && meaning.Involves != Party.None)
        {
            report.Warn(rule.Position, $"{name} needs a sprite to act on, and this timer has none, so it does nothing");
        }
        else if (meaning.Involves.HasFlag(Party.Second) && Array.Exists(effect.Seconds, second => second < 0))
        {
            report.Warn(rule.Position, $"{name} needs two sprites, so it does nothing with EOS or TIME");
        }
        else if (meaning.Collects
            && !Array.Exists(game.Sprites[rule.First].Family, member => MayBeResource(game.Sprites[member])))
        {
            report.Warn(rule.Position, $"{name} does nothing here: its first sprite, '{game.Sprites[rule.First].Name}', must be a Resource");
        }
    }

    private static bool MayBeResource(SpriteDefinition sprite) => sprite.Arguments.Flag("is_resource") || sprite is { Class: null, IsLeaf: true };

    private void CheckAvatar()
    {
        if (!isAvatarReported
            && !game.Sprites.Any(sprite => mapped[sprite.Id] && (sprite.IsAvatar || !sprite.CanBeCreated)))
        {
            report.Warn(game.Sprites[SpriteDefinition.AvatarId].Position, "no character maps to an avatar, so a plain level cannot have one");
        }
    }

    private static bool CanWin(TerminationDefinition end) => end.Kind != TerminationKind.StopCounter
        && (Array.IndexOf(end.Arguments.Flags("win"), true) >= 0 || end.Arguments.Flag("count_score")
            || (end.Kind == TerminationKind.Timeout && end.Arguments.Flag("use_counter")));
}
