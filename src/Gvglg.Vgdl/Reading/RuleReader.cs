using static Gvglg.Vgdl.InteractionDefinition;

namespace Gvglg.Vgdl;

/// <summary>Reads rules and terminations. Java stops at one whose sprite is missing or unknown, and plays what it has by then.</summary>
internal sealed class RuleReader(Binder binder)
{
    private readonly Report report = binder.Report;

    public List<InteractionDefinition> Interactions { get; } = [];

    public List<TerminationDefinition> Terminations { get; } = [];

    /// <summary>Where Java stops reading. Later lines are still checked, but not kept.</summary>
    public SourcePosition? Stop { get; private set; }

    public void ReadInteraction(Statement line)
    {
        var isTimed = IsKeyword(line.Subjects[0], "TIME") || IsKeyword(line.Subjects[1], "TIME");
        var rule = ReadEffect(line, isTimed);
        if (isTimed)
        {
            AddTimed(line, rule);
        }
        else if (IsKeyword(line.Head, "EOS"))
        {
            foreach (var subject in line.Subjects[1..])
            {
                Keep(rule, Resolve(subject), [Edge]);
            }
        }
        else
        {
            AddCollisions(line, rule);
        }

        if (Interactions.Count > InputLimits.Rules)
        {
            throw report.Refuse(line.Position, $"the game has more than {InputLimits.Rules} rules, which is the limit");
        }
    }

    public void ReadTermination(Statement line)
    {
        var number = TerminationTable.Table.NumberOf(line.Head.Text);
        if (number < 0)
        {
            report.Error(line.Position, binder.Unknown(TerminationTable.Table, line.Head.Text));
            return;
        }

        var entry = TerminationTable.Table.Entries[number];
        binder.WarnOfStrayWords(line);
        binder.CheckNames(line, entry.Name, entry.Fields.Keys);
        var arguments = Checked(line.Head, binder.Bind(entry.Fields, line.Assignments));
        if (Stop is null)
        {
            Terminations.Add(new TerminationDefinition((TerminationKind)number, arguments));
        }
    }

    private void AddCollisions(Statement line, InteractionDefinition? rule)
    {
        var wasStopped = Stop is not null;
        var first = Resolve(line.Head);
        var seconds = new List<int>();
        foreach (var subject in line.Subjects[1..])
        {
            var second = IsKeyword(subject, "EOS") ? Edge : Resolve(subject);
            if (Stop is null)
            {
                seconds.Add(second);
            }
        }

        // The pairs before an unknown name are kept.
        if (!wasStopped && rule is not null && seconds.Count > 0)
        {
            Interactions.Add(rule with { First = first, Seconds = [.. seconds] });
        }
    }

    private void AddTimed(Statement line, InteractionDefinition? rule)
    {
        var subject = line.Subjects[IsKeyword(line.Head, "TIME") ? 1 : 0];
        if (!binder.SpriteIds.TryGetValue(subject.Text, out var first))
        {
            first = Time;
            if (!IsKeyword(subject, "TIME"))
            {
                report.Warn(subject.Position, $"the timer runs without a sprite: {binder.UnknownSprite(subject.Text)}");
            }
        }

        if (line.Subjects.Length > 2)
        {
            report.Error(line.Subjects[2].Position, "a TIME rule names one sprite; give each a line of its own");
        }

        Keep(rule, first, [Time]);
    }

    private void Keep(InteractionDefinition? rule, int first, int[] seconds)
    {
        if (rule is not null && Stop is null)
        {
            Interactions.Add(rule with { First = first, Seconds = seconds });
        }
    }

    private bool IsKeyword(Word word, string keyword) =>
        word.Text.Equals(keyword, StringComparison.OrdinalIgnoreCase) && !binder.SpriteIds.ContainsKey(word.Text);

    private int Resolve(Word name)
    {
        if (binder.SpriteIds.TryGetValue(name.Text, out var id))
        {
            return id;
        }

        report.Warn(name.Position, IsKeyword(name, "TIME") ? "TIME needs a rule of its own" : binder.UnknownSprite(name.Text));
        Stop ??= name.Position;
        return -1;
    }

    private InteractionDefinition? ReadEffect(Statement line, bool isTimed)
    {
        if (binder.KindOf(line) is not { } name)
        {
            report.Error(line.Position, $"the rule needs an effect after '>', as in '{Grammar.Example(Section.InteractionSet)}'");
            return null;
        }

        var rule = Bind(line, name, isTimed, substitute: true);
        if (rule is null)
        {
            return null;
        }

        var known = rule.Arguments.Fields.Select(field => field.Name);
        if (rule.Effect is EffectKind.AddTimer or EffectKind.ShieldFrom && rule.Arguments.IsSet("ftype"))
        {
            var other = new Word(rule.Arguments.Text("ftype")!, rule.Arguments.PositionOf("ftype"));
            if (rule.Effect == EffectKind.AddTimer)
            {
                if (Delayed(line, other) is not { } delayed)
                {
                    return null;
                }

                rule = rule with { Delayed = delayed };
                known = known.Concat(delayed.Arguments.Fields.Select(field => field.Name));
            }
            else if (rule.Arguments.Effect("ftype") is null)
            {
                report.Warn(other.Position, $"this shields from nothing: {binder.Unknown(EffectTable.Table, other.Text)}");
            }
        }

        if (rule.Arguments.Int("repeat") > InputLimits.Repeat)
        {
            report.Error(rule.Arguments.PositionOf("repeat"), $"'repeat' is above the limit of {InputLimits.Repeat}");
        }

        binder.CheckNames(line, name.Text, known);
        return rule;
    }

    private InteractionDefinition? Delayed(Statement line, Word name)
    {
        if (name.Text == "addTimer")
        {
            report.Error(name.Position, "a timer cannot start another timer");
            return null;
        }

        // Java reads the line afresh for this effect, without the game's parameters.
        return Bind(line, name, isTimed: false, substitute: false);
    }

    private InteractionDefinition? Bind(Statement line, Word name, bool isTimed, bool substitute)
    {
        var number = EffectTable.Table.NumberOf(name.Text);
        if (number < 0)
        {
            report.Error(name.Position, binder.Unknown(EffectTable.Table, name.Text));
            return null;
        }

        var entry = EffectTable.Table.Entries[number];
        var fields = isTimed ? new Entry(entry.Name, entry, "", "", EffectTable.TimeFields).Fields : entry.Fields;
        var arguments = Checked(name, binder.Bind(fields, line.Assignments, substitute));
        return new InteractionDefinition(Time, [Time], (EffectKind)number, arguments, Delayed: null, line.Position);
    }

    private Arguments Checked(Word owner, Arguments arguments)
    {
        if (Binder.Missing(arguments) is { } field)
        {
            report.Warn(owner.Position, Binder.Needs(owner.Text, field));
            Stop ??= owner.Position;
        }

        var stop = binder.CheckSprites(arguments);
        Stop ??= stop;
        return arguments;
    }
}
