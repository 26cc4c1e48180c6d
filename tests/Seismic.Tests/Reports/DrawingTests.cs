using Seismic.Core.BuildingFiles;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Pushover.Meshing;
using Seismic.Reporting;
using Seismic.Reporting.Assessment;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Graphics;
using Seismic.Reporting.Sheets;

namespace Seismic.Tests.Reports;

public sealed class DrawingTests
{
    [Theory]
    [InlineData(-1)]
    [InlineData(1)] // A gable, flexible floors and a retrofit.
    [InlineData(6)] // Ties.
    [InlineData(23)] // Walls that stand alone.
    public void A_report_s_labels_are_Italian_whole_and_apart_and_name_every_force(int seed)
    {
        GetJobResponse job = seed < 0 ? Assessed.House : Assessed.Job(RandomBuilding.Draw(seed));
        Document document = Reporting.Reports.Compose(job, Language.Of(ReportLanguage.It));

        Italian.AssertComplete(job);
        AssertLegible(document);
        Assert.Equal(
            job.Result.Assessment.States.SelectMany(state => state.Mechanisms)
                .Where(mechanism => mechanism.Drawing is not null)
                .Sum(mechanism => mechanism.Terms.Count),
            Printed
                .Pictures(document)
                .Sum(picture =>
                    picture
                        .Marks.OfType<Lettering>()
                        .SelectMany(label => label.Text.Split(' ', ','))
                        .Where(word => word is ['W' or 'F' or 'R', >= '1' and <= '9', ..])
                        .Distinct()
                        .Count()
                )
        );
    }

    [Fact]
    public void The_drawings_of_a_building_of_1590_members_are_legible()
    {
        var file = BuildingFile.Read(LargeBlock.Input());
        Frame frame = FrameBuilder.Build(file.States[0].Building).Frame;
        Document document = ModelDrawings.Compose(file, frame, [], Language.Of(ReportLanguage.It));

        Assert.Equal(1590, frame.Members.Count);
        AssertLegible(document);
        Assert.All(Printed.Pictures(document).Skip(1).Take(5), plan =>
            Assert.Superset(
                file.States[0].Building.Walls.Select(wall => wall.Id).ToHashSet(),
                plan.Marks.OfType<Lettering>().Select(label => label.Text).ToHashSet()
            )
        );
    }

    [Fact]
    public void Damage_at_a_displacement_includes_the_drop_there_and_nothing_later()
    {
        var pushover = new PushoverResult
        {
            Curve = new CapacityCurve { DisplacementM = { 0, 0.002, 0.01, 0.01, 0.02 } },
            Members =
            {
                new MemberHistory
                {
                    Member = 1,
                    Steps = { 1, 3 },
                    States = { MemberState.ShearYielded, MemberState.ShearFailed },
                },
                new MemberHistory
                {
                    Member = 2,
                    Steps = { 4 },
                    States = { MemberState.FlexureYielded },
                },
            },
        };

        Assert.Empty(Subject.DamageAt(pushover, 0.001));
        Assert.Equal([new(1, MemberState.ShearYielded)], Subject.DamageAt(pushover, 0.009).ToList());
        Assert.Equal([new(1, MemberState.ShearFailed)], Subject.DamageAt(pushover, 0.01).ToList());
    }

    [Fact]
    public void The_font_has_every_letter_of_a_report_and_of_the_catalogues()
    {
        var options = new ReportOptions { Formats = { ReportFormat.Pdf } };
        string letters = string.Concat(
            Printed
                .Texts(Reporting.Reports.Compose(Assessed.House, Language.Of(ReportLanguage.En)))
                .Concat(Catalogue.FilesIn("Italian"))
                .Concat(Catalogue.FilesIn("Release010"))
                .SelectMany(text => text)
                .Concat("ăâîșțŠЖ")
                .Where(letter => !char.IsWhiteSpace(letter))
                .Distinct()
        );
        string ReadAgain(string text) =>
            string.Concat(
                ReadBack
                    .Pages(
                        Reporting
                            .Reports.Write(new Document(Language.Of(ReportLanguage.En), "", text, [], ""), options)
                            .Single()
                            .Content
                    )[0]
                    .SkipLast(1)
            );

        Assert.Equal(letters, ReadAgain(letters).Replace(" ", ""));
        Assert.NotEqual("漢字", ReadAgain("漢字"));
    }

    private static void AssertLegible(Document document) => Assert.All(Printed.Pictures(document), picture =>
        {
            List<(string Text, (Interval X, Interval Y) Box)> labels =
            [
                .. picture.Marks.OfType<Lettering>().Select(label => (label.Text, label.Bounds())),
            ];
            Assert.InRange(picture.Height, 1, Page.TextHeight / 2);
            Assert.DoesNotContain(labels, label =>
                !new Interval(0, picture.Width).Covers(label.Box.X)
                || !new Interval(0, picture.Height).Covers(label.Box.Y)
            );
            Assert.Empty(
                labels.SelectMany(
                    (label, index) =>
                        labels
                            .Take(index)
                            .Where(other => other.Box.X.Overlaps(label.Box.X) && other.Box.Y.Overlaps(label.Box.Y)),
                    (a, b) => (a.Text, b.Text)
                )
            );
        });
}
