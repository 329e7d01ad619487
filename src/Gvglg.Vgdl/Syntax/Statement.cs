namespace Gvglg.Vgdl;

internal sealed record Word(string Text, SourcePosition Position);

internal sealed record Assignment(Word Name, Word Value);

internal enum Section
{
    Game,
    SpriteSet,
    LevelMapping,
    InteractionSet,
    TerminationSet,
    ParameterSet,
}

/// <summary>A line of VGDL, <c>subjects &gt; words name=value</c>, and the lines nested under it.</summary>
/// <param name="Subjects">What stands before the arrow; the one name of a line that has none.</param>
/// <param name="HasArrow">False for the first line, headings and terminations.</param>
/// <param name="Words">The bare words after it: a class, an effect, or a mapping's sprites.</param>
/// <param name="Assignments">In the order written.</param>
internal sealed record Statement(Word[] Subjects, bool HasArrow, Word[] Words, Assignment[] Assignments)
{
    public Word Head => Subjects[0];

    public SourcePosition Position => Head.Position;

    /// <summary>The section of the last heading at or above this line.</summary>
    public Section Section { get; init; }

    public bool IsHeading { get; init; }

    /// <summary>The line has a syntax error, which is reported; it stands in the tree only to hold its place.</summary>
    public bool IsBroken { get; init; }

    /// <summary>The white space before it.</summary>
    public string Indent { get; init; } = "";

    public List<Statement> Children { get; } = [];

    /// <summary>The assignment that holds for a name: the last.</summary>
    public Assignment? Find(string name) => Array.FindLast(Assignments, a => a.Name.Text == name);
}
