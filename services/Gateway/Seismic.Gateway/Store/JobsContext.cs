using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Seismic.Gateway.Store;

/// <summary>One model, with a subclass and a set of migrations for each database.</summary>
internal abstract class JobsContext(DbContextOptions options) : DbContext(options)
{
    public DbSet<JobRow> Jobs => Set<JobRow>();

    public DbSet<JobContentRow> Contents => Set<JobContentRow>();

    public DbSet<TaskRow> Tasks => Set<TaskRow>();

    public DbSet<TaskMessageRow> TaskMessages => Set<TaskMessageRow>();

    public DbSet<FileRow> Files => Set<FileRow>();

    public DbSet<WorkerRow> Workers => Set<WorkerRow>();

    public DbSet<KeyRow> Keys => Set<KeyRow>();

    /// <summary>
    /// Within a transaction, makes every other change to the job wait. Null when there is no such job.
    /// </summary>
    public async Task<JobRow?> LockAsync(string id, CancellationToken cancellation)
    {
        await Jobs.Where(job => job.Id == id)
            .ExecuteUpdateAsync(set => set.SetProperty(job => job.Revision, job => job.Revision + 1), cancellation);
        return await Jobs.SingleOrDefaultAsync(job => job.Id == id, cancellation);
    }

    /// <summary>
    /// The bytes of a job's saved contents and files. Both databases know a blob's length without reading it.
    /// </summary>
    public async Task<long> MeasureAsync(string id, CancellationToken cancellation)
    {
        long files = await Files
            .Where(file => file.JobId == id)
            .SumAsync(file => (long)file.Content.Length, cancellation);
        long contents = await Contents
            .Where(content => content.JobId == id)
            .SumAsync(
                content =>
                    (long)content.Input.Length
                    + (content.Site == null ? 0 : content.Site.Length)
                    + (content.Result == null ? 0 : content.Result.Length),
                cancellation
            );
        return files + contents;
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        EntityTypeBuilder<JobRow> jobs = modelBuilder.Entity<JobRow>();
        jobs.HasIndex(job => new { job.Organisation, job.RequestId }).IsUnique();
        jobs.HasIndex(job => new { job.Organisation, job.Id });
        jobs.HasIndex(job => job.State);
        jobs.HasIndex(job => job.PlanAt);
        jobs.HasIndex(job => job.EndedAt);

        EntityTypeBuilder<T> PartOfJob<T>(params string[] key)
            where T : class
        {
            EntityTypeBuilder<T> part = modelBuilder.Entity<T>();
            part.HasKey([nameof(TaskRow.JobId), .. key]);
            part.HasOne<JobRow>().WithMany().HasForeignKey(nameof(TaskRow.JobId));
            return part;
        }

        PartOfJob<JobContentRow>();
        EntityTypeBuilder<TaskRow> tasks = PartOfJob<TaskRow>(nameof(TaskRow.Key));
        tasks.HasIndex(task => new
        {
            task.Delivery,
            task.JobId,
            task.Sequence,
        });
        PartOfJob<TaskMessageRow>(nameof(TaskMessageRow.Key));
        PartOfJob<FileRow>(nameof(FileRow.Name), nameof(FileRow.Part));
        modelBuilder.Entity<WorkerRow>().HasKey(worker => new { worker.Id, worker.Queue });
        modelBuilder.Entity<KeyRow>().HasIndex(key => key.Hash).IsUnique();
    }
}

internal sealed class SqliteJobs(DbContextOptions<SqliteJobs> options) : JobsContext(options);

internal sealed class PostgresJobs(DbContextOptions<PostgresJobs> options) : JobsContext(options);

/// <summary>For `dotnet ef migrations add`.</summary>
internal sealed class JobsContextDesign
    : IDesignTimeDbContextFactory<SqliteJobs>,
        IDesignTimeDbContextFactory<PostgresJobs>
{
    SqliteJobs IDesignTimeDbContextFactory<SqliteJobs>.CreateDbContext(string[] args) =>
        new(new DbContextOptionsBuilder<SqliteJobs>().UseSqlite().Options);

    PostgresJobs IDesignTimeDbContextFactory<PostgresJobs>.CreateDbContext(string[] args) =>
        new(new DbContextOptionsBuilder<PostgresJobs>().UseNpgsql().Options);
}
