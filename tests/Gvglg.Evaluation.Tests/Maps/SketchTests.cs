using Gvglg.Evaluation.Maps;
using Gvglg.Vgdl;

namespace Gvglg.Evaluation.Tests.Maps;

public class SketchTests
{
    [TestCase("B.#\n.Rb")]
    [TestCase("\r\n  B.# \r\n  .Rb\t\r\n\r\n")]
    [TestCase("B.#\r.Rb\r")]
    public void LineEndsAndSurroundingSpaceDoNotMatter(string text) => Assert.That(Sketch.Parse(text).ToString(), Is.EqualTo("B.#\n.Rb\n"));

    [TestCase(" \n", "a.txt is empty")]
    [TestCase("\n...\n.?.", "a.txt:3:2: error: '?' is not a tile")]
    [TestCase("..\n.\u001b", "a.txt:2:2: error: U+001B is not a tile")]
    [TestCase("...\n..", "a.txt:2:3: error: this row has 2 tiles, but the first has 3")]
    [TestCase("...\n\n...", "a.txt:2:1: error: this row has 0 tiles")]
    public void AFaultIsNamedWithItsPlace(string text, string message) =>
        Assert.That(() => Sketch.Parse(text, "a.txt"), Throws.InstanceOf<InputException>().With.Message.StartsWith(message));

    [TestCase('.', 513, 1)]
    [TestCase('.', 1, 513)]
    [TestCase('B', 77, 13)]
    public void ASketchPastALimitIsRefused(char tile, int width, int height) =>
        Assert.That(
            () => Sketch.Parse(string.Join('\n', Enumerable.Repeat(new string(tile, width), height))),
            Throws.InstanceOf<InputException>().With.Message.Contains("at most"));

    [TestCase("fs", "fs(B,R)", 0.5)]
    [TestCase(" -fa(B) ", "-fa(B)", 1 / 3.0)]
    [TestCase("Fa+-fe", "fa(B) + ba(B) - fe(B)", 5 / 3.0)]
    [TestCase("fa(B) + fs(B,R) + fs( B , B ) + fa(BR)", "fa(B) + fs(B,R) + fs(B,B) + fa(BR)", 6 / 9.0 + 0.5 + 1 + 5 / 9.0)]
    public void AnObjectiveSumsItsTerms(string text, string canonical, double sum)
    {
        var objective = SketchObjective.Parse(text);
        Assert.That(objective.ToString(), Is.EqualTo(canonical));
        Assert.That(objective.Score(Sketch.Parse("B.R.....B")), Is.EqualTo(sum).Within(1e-12));
    }

    [Test]
    public void AMalformedObjectiveIsRefused([Values("", "fx", "fa fe", "fa+", "fa(B", "fa(B,R)", "fs()", "2*fa")] string text) =>
        Assert.That(() => SketchObjective.Parse(text), Throws.InstanceOf<InputException>());
}
