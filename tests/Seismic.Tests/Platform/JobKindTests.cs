using Seismic.Core.Input;
using Seismic.Gateway.Jobs;
using Seismic.Gateway.Plans;
using Seismic.Gateway.Store;

namespace Seismic.Tests.Platform;

/// <summary>Each kind of job in the contracts has one descriptor, and an unknown kind is taken for no other.</summary>
public sealed class JobKindTests
{
    private const JobKind Unknown = (JobKind)999;

    [Fact]
    public void Each_kind_input_and_result_has_one_descriptor()
    {
        var kinds = Enum.GetValues<JobKind>().Except([JobKind.Unspecified]);
        var inputs = Enum.GetValues<JobInput.KindOneofCase>()
            .Except([JobInput.KindOneofCase.None, JobInput.KindOneofCase.Upload]);
        var results = Enum.GetValues<JobResult.KindOneofCase>().Except([JobResult.KindOneofCase.None]);

        Assert.Equal(kinds, JobKinds.All.Select(kind => kind.Kind).Order());
        Assert.Equal(inputs, JobKinds.All.Select(kind => kind.Input).Order());
        Assert.Equal(results, JobKinds.All.Select(kind => kind.Result).Order());
        Assert.All(JobKinds.All, kind => Assert.Equal($"{kind.Kind} {kind.Kind}", $"{kind.Input} {kind.Result}"));
    }

    [Fact]
    public void Each_field_of_the_oneof_gets_the_plan_of_its_kind()
    {
        foreach (var field in JobInput.Descriptor.Oneofs[0].Fields.Where(field => field.Name != "upload"))
        {
            var job = field.MessageType.Parser.ParseFrom([]);
            foreach (var part in field.MessageType.Fields.InFieldNumberOrder())
            {
                if (part is { FieldType: Google.Protobuf.Reflection.FieldType.Message, IsRepeated: false })
                {
                    part.Accessor.SetValue(job, part.MessageType.Parser.ParseFrom([]));
                }
            }

            var input = new JobInput();
            field.Accessor.SetValue(input, job);

            Assert.Equal(input.KindCase, JobPlan.For(input).Descriptor.Input);
        }
    }

    [Fact]
    public void An_unknown_kind_or_an_empty_input_has_no_plan()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => JobKinds.Of(Unknown));
        Assert.Throws<InvalidInputException>(() => JobPlan.For(new JobInput()));
        Assert.Throws<InvalidInputException>(() => JobPlan.For(new JobInput { Design = new DesignJob() }));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1_000_000)]
    [InlineData(1_000_001)]
    [InlineData(16_000_000)]
    [InlineData(16_000_001)]
    [InlineData(500_000_000)]
    public void A_known_kind_is_planned_in_one_queue_and_an_unknown_one_in_none(long bytes)
    {
        int Queues(JobKind kind)
        {
            JobRow[] jobs =
            [
                new()
                {
                    Id = "",
                    Organisation = "",
                    Name = "",
                    Owner = "",
                    RequestHash = [],
                    SoftwareVersion = "",
                    Kind = kind,
                    InputBytes = bytes,
                },
            ];
            return PlanningQueue.All.Count(queue => queue.Among(jobs.AsQueryable()).Any());
        }

        Assert.All(JobKinds.All, kind => Assert.Equal(1, Queues(kind.Kind)));
        Assert.Equal(0, Queues(Unknown));
    }
}
