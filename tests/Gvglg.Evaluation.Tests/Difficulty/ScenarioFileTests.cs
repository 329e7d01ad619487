using Gvglg.Evaluation.Difficulty;
using Gvglg.Vgdl;

namespace Gvglg.Evaluation.Tests.Difficulty;

internal sealed class ScenarioFileTests
{
    private const string Sample = """
        {
          "name": "A \"quoted\" name",
          "size": [100, 20],
          "clearance": 0.25,
          "crowd": "attacking",
          "player": { "start": [0, 10], "goal": [100, 10], "speed": 1, "path": [[0, 10, 0], [100, 10, 7.5]] },
          "bounds": { "range": [1, 10] },
          "areas": [
            { "position": [50, 10], "size": [10, 10], "move": false, "turn": true, "bounds": { "speed": [1, 2] } }
          ],
          "agents": [
            { "position": [50, 10], "waypoints": [[1, 2]], "speed": 3, "range": 4, "damage": 2, "accuracy": 0.5 }
          ],
          "obstacles": [
            { "position": [20, 5], "size": [2, 3], "angle": 30, "fixed": true }
          ]
        }

        """;

    private const string Map = "type octile\nheight 2\nwidth 3\nmap\n.@T\nGSW\n";

    [Test]
    public void EveryFieldIsWrittenAsItWasRead() => Assert.That(Scenario.Parse(Sample).ToJson(), Is.EqualTo(Sample));

    [TestCase("\"accuracy\": 0.5", "\"accuracy\": 50", "agents[0].accuracy: it must be from 0 to 1, not 50")]
    [TestCase("\"accuracy\"", "\"acuracy\"", "agents[0].acuracy: there is no such field; did you mean 'accuracy'?")]
    [TestCase("\"range\": 4,", "", "agents[0].range: it is missing")]
    [TestCase("\"range\": 4,", "\"range\": 4, \"range\": 5,", "agents[0].range: it is given twice")]
    [TestCase("\"range\": 4", "\"range\": 1e999", "agents[0].range: it must be from 0 to 1000000")]
    [TestCase("\"range\": 4", "\"range\": \"4\"", "agents[0].range: it must be a number")]
    [TestCase("[[1, 2]]", "[1, 2]", "agents[0].waypoints[0]: it must be [x, y], not 1")]
    [TestCase("\"goal\": [100, 10]", "\"goal\": [100, 21]", "player.goal[1]: it must be from 0 to 20, not 21")]
    [TestCase("\"speed\": 1,", "\"speed\": 0,", "player.speed: it must be from 0.000001")]
    [TestCase("[0, 10, 0]", "[0, 10, 8]", "player.path[1][2]: it must be no earlier")]
    [TestCase("[2, 3]", "[2, -3]", "obstacles[0].size[1]")]
    [TestCase("[1, 10]", "[10, 1]", "bounds.range: it must be [minimum, maximum]")]
    [TestCase("\"clearance\": 0.25,", "\"clearance\": 0.25", "s.json:5:3: error: this is not valid JSON")]
    [TestCase("\"clearance\": 0.25", "\"map\": \"other.map\"", "map: no file can be opened here")]
    [TestCase("quoted", "\\ud800", "name: it has a \\u escape")]
    public void AMalformedScenarioNamesTheField(string part, string replacement, string message) => Assert.That(
        () => Scenario.Parse(Sample.Replace(part, replacement, StringComparison.Ordinal), "s.json"),
        Throws.TypeOf<InputException>().With.Message.Contains(message));

    [TestCase("height 2", "height two", "m.map:2:1: error: the height must be a whole number")]
    [TestCase("height 2", "height 3", "m.map:7:1: error: a row is missing")]
    [TestCase("height 2", "height 1", "m.map:6:1: error: the map has more rows")]
    [TestCase("width 3\n", "", "m.map:3:1: error: 'width N' must come before 'map'")]
    [TestCase("GSW", "GS", "m.map:6:1: error: this row has 2 tiles")]
    [TestCase("GSW", "G#W", "m.map:6:2: error: '#' is no tile")]
    [TestCase("map\n", "", "m.map:4:1: error: expected")]
    public void AMalformedMapNamesTheLine(string part, string replacement, string message) => Assert.That(
        () => MovingAiMap.Import(Map.Replace(part, replacement, StringComparison.Ordinal), "m.map"),
        Throws.TypeOf<InputException>().With.Message.StartsWith(message));

    [Test]
    public void BlockedTilesBecomeFixedRectangles() => Assert.That(
        MovingAiMap.Import(Map).Obstacles,
        Is.EqualTo(new[] { new Obstacle(new(2, 0.5), new(2, 1)) { IsFixed = true }, new Obstacle(new(2.5, 1.5), new(1, 1)) { IsFixed = true } }));
}
