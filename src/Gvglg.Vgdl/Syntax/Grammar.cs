using Sprache;

namespace Gvglg.Vgdl;

/// <summary>The grammar of a line, without its comment. <see cref="Outline"/> nests the lines.</summary>
internal static class Grammar
{
    private static readonly Parser<IEnumerable<char>> Space = Parse.Char(IsSpace, "a space").Many();

    private static readonly Parser<Word> AnyWord = Token(Run(c => !IsSpace(c), "a name"));

    private static readonly Parser<Word> Arrow = Expect(AfterSpace(AnyWord.Where(word => word.Text == ">")), "'>' with a space on each side");

    private static readonly Parser<Word> Name = Expect(Token(Run(c => !IsSpace(c) && c is not ('>' or '='), "a name")), "a name");

    private static readonly Parser<Word> BareWord = AnyWord.Where(word => !word.Text.Contains('='));

    private static readonly Parser<Word> Part = Run(c => !IsSpace(c) && c != '=', "a value");

    // Java reads a=b=c as a=b.
    private static readonly Parser<Assignment> Assignment = Token(
        from name in Part
        from sign in Parse.Char('=')
        from value in Expect(Part, $"a value for '{name.Text}', with no space after '='")
        from rest in Parse.Char(c => !IsSpace(c), "the rest").Many()
        select new Assignment(name, value));

    private static readonly Parser<object[]> Items =
        from items in BareWord.Or<object>(Assignment).XMany().End()
        select items.ToArray();

    /// <summary><c>BasicGame square_size=30</c>, <c>Timeout limit=500</c></summary>
    private static readonly Parser<Statement> Call =
        from name in Name
        from items in Items
        select Build([name], hasArrow: false, items);

    /// <summary><c>bat &gt; RandomNPC speed=0.5</c>, <c>PACE &gt; values=1:1:5</c></summary>
    private static readonly Parser<Statement> Definition =
        from name in Name
        from arrow in Arrow
        from items in Items
        select Build([name], hasArrow: true, items);

    /// <summary><c>avatar wall gate &gt; stepBack</c></summary>
    private static readonly Parser<Statement> Rule =
        from first in Name
        from second in Expect(Name, "a second sprite, EOS or TIME")
        from others in Name.Many()
        from arrow in Arrow
        from items in Items
        select Build([first, second, .. others], hasArrow: true, items);

    /// <summary><c>k &gt; floor key</c>, where the character may be any, <c>=</c> and <c>&gt;</c> included.</summary>
    private static readonly Parser<Statement> Mapping =
        from character in AnyWord
        from arrow in Arrow
        from sprites in AnyWord.Many().End()
        select new Statement([character], HasArrow: true, [.. sprites], []);

    /// <summary>Java trims and splits at control characters too.</summary>
    public static bool IsSpace(char c) => c <= ' ' || char.IsWhiteSpace(c);

    /// <summary>The statement on a line of a section; null, and an error, if the line is none.</summary>
    public static Statement? Read(Section section, string line, int number, Report report)
    {
        var parser = section switch
        {
            Section.SpriteSet or Section.ParameterSet => Definition,
            Section.InteractionSet => Rule,
            Section.LevelMapping => Mapping,
            _ => Call,
        };
        var result = parser(Space(new LineInput(line, number, 0)).Remainder);
        if (result.WasSuccessful)
        {
            return result.Value;
        }

        var expected = result.Remainder is { AtEnd: false, Current: '=' } && !result.Expectations.Any(text => text.StartsWith("'>'", StringComparison.Ordinal))
            ? "name=value, with no spaces round '='"
            : result.Expectations.Last();
        report.Error(new SourcePosition(number, result.Remainder.Column), $"expected {expected}, as in '{Example(section)}'");
        return null;
    }

    public static string Example(Section section) => section switch
    {
        Section.SpriteSet => "bat > RandomNPC speed=0.5",
        Section.InteractionSet => "avatar bat > killSprite scoreChange=-1",
        Section.LevelMapping => "b > floor bat",
        Section.TerminationSet => "SpriteCounter stype=bat limit=0 win=True",
        Section.ParameterSet => "PACE > values=1:1:5",
        _ => "BasicGame square_size=30",
    };

    private static Statement Build(Word[] subjects, bool hasArrow, object[] items) =>
        new(subjects, hasArrow, [.. items.OfType<Word>().Where(word => word.Text != ">")], [.. items.OfType<Assignment>()]);

    private static Parser<Word> Run(Predicate<char> accepts, string description)
    {
        var text = Parse.Char(accepts, description).AtLeastOnce().Text();
        return input => text.Select(found => new Word(found, new SourcePosition(input.Line, input.Column, found.Length)))(input);
    }

    private static Parser<T> Token<T>(Parser<T> parser) =>
        from value in parser
        from space in Space
        select value;

    private static Parser<T> AfterSpace<T>(Parser<T> parser) =>
        input => input.Position > 0 && IsSpace(input.Source[input.Position - 1]) ? parser(input) : Result.Failure<T>(input, "no space", []);

    // Unlike Named, this fails at the start of what was rejected, which is where a reader looks.
    private static Parser<T> Expect<T>(Parser<T> parser, string expectation) =>
        input => parser(input) is { WasSuccessful: true } result ? result : Result.Failure<T>(input, "unexpected text", [expectation]);

    /// <summary>One line as Sprache's input, which knows the line's number in its file.</summary>
    private sealed class LineInput(string source, int line, int position) : IInput
    {
        public string Source => source;

        public char Current => source[position];

        public bool AtEnd => position == source.Length;

        public int Position => position;

        public int Line => line;

        public int Column => position + 1;

        public IDictionary<object, object> Memos => field ??= new Dictionary<object, object>();

        public IInput Advance() => new LineInput(source, line, position + 1);

        public bool Equals(IInput? other) => other is not null && other.Line == line && other.Position == position;

        public override bool Equals(object? obj) => Equals(obj as IInput);

        public override int GetHashCode() => HashCode.Combine(line, position);
    }
}
