using Gvglg.Rendering.Reports;

namespace Gvglg.Rendering.Tests;

internal sealed class HtmlTests
{
    // Pages put attributes in quotes of both kinds.
    [Test]
    public void TextCanLeaveNeitherAnElementNorAnAttribute()
    {
        const string Text = "<b>&\"'";
        Assert.That(
            Html.Of($"<p title='{Text}'>{Html.Of($"<i>{Text}</i>")}</p>").ToString(),
            Is.EqualTo("<p title='&lt;b&gt;&amp;&quot;&#39;'><i>&lt;b&gt;&amp;&quot;&#39;</i></p>"));
    }
}
