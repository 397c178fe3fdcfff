openapi: 3.1.0
info:
  title: Bridge management API
  version: 0.2.0
paths:
  /api/v1/account/:
    get:
      operationId: account_retrieve
      description: The account that the token belongs to.
      tags:
      - account
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Account'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: account_update
      description: The account that the token belongs to.
      tags:
      - account
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AccountRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Account'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    patch:
      operationId: account_partial_update
      description: The account that the token belongs to.
      tags:
      - account
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedAccountRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Account'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/account/digest/:
    get:
      operationId: account_digest_retrieve
      description: Your own daily email of what is due.
      tags:
      - account
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Digest'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: account_digest_update
      description: Your own daily email of what is due.
      tags:
      - account
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DigestRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Digest'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/adoptions/:
    get:
      operationId: adoptions_list
      description: Adopted plans. Deleting one withdraws it and cancels its planned
        work; the record stays.
      parameters:
      - in: query
        name: bridge
        schema:
          type: number
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: standing
        schema:
          type: boolean
      tags:
      - adoptions
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAdoptionList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/adoptions/{id}/:
    get:
      operationId: adoptions_retrieve
      description: Adopted plans. Deleting one withdraws it and cancels its planned
        work; the record stays.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this adopted plan.
        required: true
      tags:
      - adoptions
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Adoption'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    delete:
      operationId: adoptions_destroy
      description: Adopted plans. Deleting one withdraws it and cancels its planned
        work; the record stays.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this adopted plan.
        required: true
      tags:
      - adoptions
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/agenda/:
    get:
      operationId: agenda_list
      description: Next inspections, earliest first. Filter `assignee` by a username
        or by (nobody).
      parameters:
      - in: query
        name: assignee
        schema:
          type: string
        description: Assigned to
      - in: query
        name: bridge
        schema:
          type: number
      - in: query
        name: district
        schema:
          type: string
        description: District
      - in: query
        name: due_from
        schema:
          type: string
          format: date
        description: Due from
      - in: query
        name: due_to
        schema:
          type: string
          format: date
        description: Due to
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: d142dc97d7836505
          enum:
          - current
          - detailed
          - nstm
          - special
          - structural
          - underwater
        description: |-
          Kind

          * `current` - Routine inspection
          * `detailed` - Detailed inspection
          * `structural` - Structural investigation
          * `underwater` - Underwater inspection
          * `nstm` - Steel tension member inspection
          * `special` - Special inspection
      - name: ordering
        required: false
        in: query
        description: Which field to use when ordering the results.
        schema:
          type: string
      - in: query
        name: organisation
        schema:
          type: string
        description: Organisation
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: road
        schema:
          type: string
        description: Road
      - in: query
        name: search
        schema:
          type: string
        description: Bridge
      - in: query
        name: status
        schema:
          type: string
          enum:
          - due
          - later
          - overdue
        description: |-
          Status

          * `overdue` - Overdue
          * `due` - Due
          * `later` - Later
      tags:
      - agenda
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAgendaEntryList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/agenda/{id}/:
    get:
      operationId: agenda_retrieve
      description: Next inspections, earliest first. Filter `assignee` by a username
        or by (nobody).
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^\d+$
        required: true
      tags:
      - agenda
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AgendaEntry'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: agenda_update
      description: Next inspections, earliest first. Filter `assignee` by a username
        or by (nobody).
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^\d+$
        required: true
      tags:
      - agenda
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AgendaEntryRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AgendaEntry'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    patch:
      operationId: agenda_partial_update
      description: Next inspections, earliest first. Filter `assignee` by a username
        or by (nobody).
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^\d+$
        required: true
      tags:
      - agenda
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedAgendaEntryRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AgendaEntry'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/agenda/export/{file_type}/:
    get:
      operationId: agenda_export_retrieve
      description: The filtered agenda as a file.
      parameters:
      - in: query
        name: assignee
        schema:
          type: string
        description: Assigned to
      - in: query
        name: bridge
        schema:
          type: number
      - in: query
        name: district
        schema:
          type: string
        description: District
      - in: query
        name: due_from
        schema:
          type: string
          format: date
        description: Due from
      - in: query
        name: due_to
        schema:
          type: string
          format: date
        description: Due to
      - in: path
        name: file_type
        schema:
          type: string
          enum:
          - csv
          - ics
          - xlsx
        required: true
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: d142dc97d7836505
          enum:
          - current
          - detailed
          - nstm
          - special
          - structural
          - underwater
        description: |-
          Kind

          * `current` - Routine inspection
          * `detailed` - Detailed inspection
          * `structural` - Structural investigation
          * `underwater` - Underwater inspection
          * `nstm` - Steel tension member inspection
          * `special` - Special inspection
      - name: ordering
        required: false
        in: query
        description: Which field to use when ordering the results.
        schema:
          type: string
      - in: query
        name: organisation
        schema:
          type: string
        description: Organisation
      - in: query
        name: road
        schema:
          type: string
        description: Road
      - in: query
        name: search
        schema:
          type: string
        description: Bridge
      - in: query
        name: status
        schema:
          type: string
          enum:
          - due
          - later
          - overdue
        description: |-
          Status

          * `overdue` - Overdue
          * `due` - Due
          * `later` - Later
      tags:
      - agenda
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/calendar:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/assessments/:
    get:
      operationId: assessments_list
      description: Assessments, newest first. One starts by itself whenever a bridge's
        data changes.
      parameters:
      - in: query
        name: after_id
        schema:
          type: number
        description: 'Pages safely while rows are added: pass the last id seen.'
      - in: query
        name: bridge
        schema:
          type: number
      - name: ordering
        required: false
        in: query
        description: Which field to use when ordering the results.
        schema:
          type: string
      - in: query
        name: out_of_date
        schema:
          type: boolean
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: updated_since
        schema:
          type: string
          format: date-time
      tags:
      - assessments
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAssessmentSummaryList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    post:
      operationId: assessments_create
      description: Assess a bridge now. The finished job's result names the assessment.
      tags:
      - assessments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AssessRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/assessments/{assessment_id}/evidence/:
    get:
      operationId: assessments_evidence_retrieve
      description: What each test result changed, as a job's result. Ask again while
        the answer is 202.
      parameters:
      - in: path
        name: assessment_id
        schema:
          type: integer
        required: true
      tags:
      - assessments
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/assessments/{assessment_id}/sensitivity/:
    get:
      operationId: assessments_sensitivity_retrieve
      description: One mode's sensitivities, as a job's result. Ask again while the
        answer is 202.
      parameters:
      - in: query
        name: age
        schema:
          type: integer
        description: By default that of the assessment.
      - in: path
        name: assessment_id
        schema:
          type: integer
        required: true
      - in: query
        name: mode
        schema:
          type: string
          minLength: 1
        description: By default the weakest.
      - in: query
        name: section
        schema:
          type: string
          minLength: 1
        description: By default the weakest.
      tags:
      - assessments
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/assessments/{id}/:
    get:
      operationId: assessments_retrieve
      description: Assessments, newest first. One starts by itself whenever a bridge's
        data changes.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this assessment.
        required: true
      tags:
      - assessments
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Assessment'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/assessments/{id}/overrule/:
    post:
      operationId: assessments_overrule_create
      description: Replace the decision on a structural investigation, until the next
        assessment.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this assessment.
        required: true
      tags:
      - assessments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OverrulingRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Decision'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/assessments/{id}/reproduce/:
    post:
      operationId: assessments_reproduce_create
      description: Compute it again from its own inputs. The job's result has the
        largest difference.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this assessment.
        required: true
      tags:
      - assessments
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/bridge-files/:
    post:
      operationId: bridge_files_create
      description: Store a bridge file as a new bridge. Its inspections count as approved.
      tags:
      - bridge-files
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BridgeFileRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bridge'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/bridge-files/schema/:
    get:
      operationId: bridge_files_schema_retrieve
      description: The JSON Schema of bridge files.
      tags:
      - bridge-files
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/bridges/:
    get:
      operationId: bridges_list
      description: Bridges. `ordering=rank` is worst first. Deleting one archives
        it with its history.
      parameters:
      - in: query
        name: after_id
        schema:
          type: number
        description: 'Pages safely while rows are added: pass the last id seen.'
      - in: query
        name: archived
        schema:
          type: boolean
        description: Archived bridges are left out unless this or `updated_since`
          is given.
      - in: query
        name: condition
        schema:
          type: string
          enum:
          - fair
          - good
          - poor
        description: |-
          Condition

          * `good` - Good
          * `fair` - Fair
          * `poor` - Poor
      - in: query
        name: district
        schema:
          type: string
      - in: query
        name: example
        schema:
          type: boolean
      - in: query
        name: material
        schema:
          type: string
          x-spec-enum-id: 15daeae7eb6664aa
          enum:
          - masonry
          - other
          - prestressed_concrete
          - reinforced_concrete
          - steel
          - timber
        description: |-
          * `reinforced_concrete` - Reinforced concrete
          * `prestressed_concrete` - Prestressed concrete
          * `steel` - Steel
          * `timber` - Timber
          * `masonry` - Masonry
          * `other` - Other
      - name: ordering
        required: false
        in: query
        description: Which field to use when ordering the results.
        schema:
          type: string
      - in: query
        name: organisation
        schema:
          type: string
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: reference
        schema:
          type: string
      - in: query
        name: reliability
        schema:
          type: string
          enum:
          - above_target
          - below_target
          - not_assessed
        description: |-
          Index

          * `below_target` - Below target
          * `above_target` - Above target
          * `not_assessed` - Not assessed
      - in: query
        name: road
        schema:
          type: string
      - in: query
        name: search
        schema:
          type: string
        description: Number, name or road
      - in: query
        name: source
        schema:
          type: string
      - in: query
        name: updated_since
        schema:
          type: string
          format: date-time
      - in: query
        name: verdict
        schema:
          type: string
          enum:
          - act
          - in_doubt
          - not_assessed
          - ok
          - unconfirmed
          - watch
        description: |-
          Verdict

          * `act` - Act
          * `in_doubt` - Unconfirmed
          * `not_assessed` - Not assessed
          * `unconfirmed` - Unconfirmed or not assessed
          * `watch` - Watch
          * `ok` - OK
      tags:
      - bridges
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedBridgeList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    post:
      operationId: bridges_create
      description: Bridges. `ordering=rank` is worst first. Deleting one archives
        it with its history.
      tags:
      - bridges
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BridgeRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bridge'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/bridges/{bridge_id}/appraisal/:
    get:
      operationId: bridges_appraisal_retrieve
      description: A bridge's load rating, scour appraisal, and inspections with intervals
        of their own.
      parameters:
      - in: path
        name: bridge_id
        schema:
          type: integer
        required: true
      tags:
      - bridges
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Appraisal'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: bridges_appraisal_update
      description: A bridge's load rating, scour appraisal, and inspections with intervals
        of their own.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: bridge_id
        schema:
          type: integer
        required: true
      tags:
      - bridges
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AppraisalRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Appraisal'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/bridges/{bridge_id}/file/:
    get:
      operationId: bridges_file_retrieve
      description: The bridge with its cross-sections, approved inspections and works.
      parameters:
      - in: path
        name: bridge_id
        schema:
          type: integer
        required: true
      tags:
      - bridges
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BridgeFile'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/bridges/{bridge_id}/forecast/:
    get:
      operationId: bridges_forecast_retrieve
      description: The bridge's lowest condition rating over the next 30 years, without
        major repair.
      parameters:
      - in: path
        name: bridge_id
        schema:
          type: integer
        required: true
      tags:
      - bridges
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ConditionForecast'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/bridges/{bridge_id}/inventory/:
    get:
      operationId: bridges_inventory_retrieve
      description: What the latest inventory said of a bridge, beyond the bridge's
        own fields.
      parameters:
      - in: path
        name: bridge_id
        schema:
          type: integer
        required: true
      tags:
      - bridges
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InventoryRecord'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/bridges/{bridge_id}/model/:
    get:
      operationId: bridges_model_retrieve
      description: What a full model of this concrete bridge still lacks.
      parameters:
      - in: path
        name: bridge_id
        schema:
          type: integer
        required: true
      tags:
      - bridges
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ModelStart'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    post:
      operationId: bridges_model_create
      description: 'Start a full model: work out its cost factors from the inventory
        data.'
      parameters:
      - in: path
        name: bridge_id
        schema:
          type: integer
        required: true
      tags:
      - bridges
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ModelStart'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/bridges/{bridge_id}/regime/:
    get:
      operationId: bridges_regime_retrieve
      description: The regime that a bridge is inspected under.
      parameters:
      - in: path
        name: bridge_id
        schema:
          type: integer
        required: true
      tags:
      - bridges
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BridgeRegime'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: bridges_regime_update
      description: The regime that a bridge is inspected under.
      parameters:
      - in: path
        name: bridge_id
        schema:
          type: integer
        required: true
      tags:
      - bridges
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BridgeRegimeRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BridgeRegime'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/bridges/{bridge_id}/screening/:
    get:
      operationId: bridges_screening_retrieve
      description: One bridge's screening estimate. It is not an assessment.
      parameters:
      - in: path
        name: bridge_id
        schema:
          type: integer
        required: true
      tags:
      - bridges
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Screening'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/bridges/{id}/documents/:
    post:
      operationId: bridges_documents_create
      description: Add a document. The answer is 200 where the bridge has this very
        file already.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - bridges
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/DocumentUploadRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Document'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Document'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/bridges/{id}/load-effects/:
    post:
      operationId: bridges_load_effects_create
      description: Replace the load cases of the cross-sections that a table names.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - bridges
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/LoadEffectsUploadRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LoadEffects'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/bridges/{id}/photo/:
    get:
      operationId: bridges_photo_retrieve
      description: The photo on a bridge's page and summary.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - bridges
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BridgePhoto'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: bridges_photo_update
      description: The photo on a bridge's page and summary.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - bridges
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/BridgePhotoChoiceRequest'
          application/json:
            schema:
              $ref: '#/components/schemas/BridgePhotoChoiceRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BridgePhoto'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    delete:
      operationId: bridges_photo_destroy
      description: The photo on a bridge's page and summary.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - bridges
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/bridges/{id}/photo/image/:
    get:
      operationId: bridges_photo_image_retrieve
      description: The bridge's photo itself.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - bridges
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            image/jpeg:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/bridges/{id}/rating/:
    get:
      operationId: bridges_rating_retrieve
      description: Today's load rating, as a job's result. Ask again while the answer
        is 202.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - bridges
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/bridges/{id}/rating/pdf/:
    get:
      operationId: bridges_rating_pdf_retrieve
      description: Today's load rating with its calculation sheet. Ask again while
        the answer is 202.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - bridges
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/bridges/{id}/summary/pdf/:
    get:
      operationId: bridges_summary_pdf_retrieve
      description: The bridge on one page, in your units.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - bridges
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/bridges/{id}/:
    get:
      operationId: bridges_retrieve
      description: Bridges. `ordering=rank` is worst first. Deleting one archives
        it with its history.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this bridge.
        required: true
      tags:
      - bridges
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bridge'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: bridges_update
      description: Bridges. `ordering=rank` is worst first. Deleting one archives
        it with its history.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this bridge.
        required: true
      tags:
      - bridges
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BridgeRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bridge'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    patch:
      operationId: bridges_partial_update
      description: Bridges. `ordering=rank` is worst first. Deleting one archives
        it with its history.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this bridge.
        required: true
      tags:
      - bridges
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedBridgeRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bridge'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    delete:
      operationId: bridges_destroy
      description: Bridges. `ordering=rank` is worst first. Deleting one archives
        it with its history.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this bridge.
        required: true
      tags:
      - bridges
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/bridges/{id}/history/:
    get:
      operationId: bridges_history_list
      description: Who changed what and when, newest first, removals included.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this bridge.
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - bridges
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedChangeList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/bridges/{id}/restore/:
    post:
      operationId: bridges_restore_create
      description: Bring an archived bridge back.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this bridge.
        required: true
      tags:
      - bridges
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bridge'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/bridges/deleted/:
    get:
      operationId: bridges_deleted_list
      description: The records that are gone, in that order. An archived bridge is
        not.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: updated_since
        schema:
          type: string
          format: date-time
      tags:
      - bridges
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDeletionList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/bridges/upsert/:
    post:
      operationId: bridges_upsert_create
      description: Create or update many bridges by your identifiers. Engineers' own
        edits are kept.
      tags:
      - bridges
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UpsertRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UpsertResult'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/bulk-changes/:
    post:
      operationId: bulk_changes_create
      description: Change many bridges, each as if by hand. One that refuses the change
        stops no other.
      tags:
      - bulk-changes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BulkRequestRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BulkAnswer'
          description: ''
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BulkAnswer'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/calendar-feeds/:
    get:
      operationId: calendar_feeds_list
      description: Your own iCalendar addresses. Deleting one revokes it.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - calendar-feeds
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedFeedList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    post:
      operationId: calendar_feeds_create
      description: Your own iCalendar addresses. Deleting one revokes it.
      tags:
      - calendar-feeds
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FeedRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Feed'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/calendar-feeds/{id}/:
    delete:
      operationId: calendar_feeds_destroy
      description: Your own iCalendar addresses. Deleting one revokes it.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this feed.
        required: true
      tags:
      - calendar-feeds
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/condition-models/:
    get:
      operationId: condition_models_list
      description: How fast each organisation's bridges lose condition.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - condition-models
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedConditionModelList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/defect-types/:
    get:
      operationId: defect_types_list
      description: Kinds of defect, each with its causes, methods, techniques and
        associated defects.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      tags:
      - defect-types
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDefectTypeList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    post:
      operationId: defect_types_create
      description: Kinds of defect, each with its causes, methods, techniques and
        associated defects.
      tags:
      - defect-types
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DefectTypeRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DefectType'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/defect-types/{code}/:
    get:
      operationId: defect_types_retrieve
      description: Kinds of defect, each with its causes, methods, techniques and
        associated defects.
      parameters:
      - in: path
        name: code
        schema:
          type: string
        description: A unique value identifying this defect type.
        required: true
      tags:
      - defect-types
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DefectType'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: defect_types_update
      description: Kinds of defect, each with its causes, methods, techniques and
        associated defects.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: code
        schema:
          type: string
        description: A unique value identifying this defect type.
        required: true
      tags:
      - defect-types
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DefectTypeRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DefectType'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    patch:
      operationId: defect_types_partial_update
      description: Kinds of defect, each with its causes, methods, techniques and
        associated defects.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: code
        schema:
          type: string
        description: A unique value identifying this defect type.
        required: true
      tags:
      - defect-types
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedDefectTypeRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DefectType'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    delete:
      operationId: defect_types_destroy
      description: Kinds of defect, each with its causes, methods, techniques and
        associated defects.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: code
        schema:
          type: string
        description: A unique value identifying this defect type.
        required: true
      tags:
      - defect-types
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/defect-types/{code}/restore/:
    post:
      operationId: defect_types_restore_create
      description: Put an edited or deleted entry back as it was shipped.
      parameters:
      - in: path
        name: code
        schema:
          type: string
        description: A unique value identifying this defect type.
        required: true
      tags:
      - defect-types
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DefectType'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/defects/:
    get:
      operationId: defects_list
      description: Defects followed across inspections, worst first. Reuse a `key`
        to carry one forward.
      parameters:
      - in: query
        name: bridge
        schema:
          type: number
      - in: query
        name: critical
        schema:
          type: boolean
      - in: query
        name: defect
        schema:
          type: string
      - in: query
        name: open
        schema:
          type: boolean
      - name: ordering
        required: false
        in: query
        description: Which field to use when ordering the results.
        schema:
          type: string
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: treatment
        schema:
          type: string
          enum:
          - maintenance
          - structural
        description: |-
          * `maintenance` - Maintenance
          * `structural` - Structural repair
      tags:
      - defects
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedItemList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/defects/{id}/:
    get:
      operationId: defects_retrieve
      description: Defects followed across inspections, worst first. Reuse a `key`
        to carry one forward.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this item.
        required: true
      tags:
      - defects
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Item'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/defects/{id}/close/:
    post:
      operationId: defects_close_create
      description: Close a defect that has been dealt with. A later sighting opens
        it again.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this item.
        required: true
      tags:
      - defects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ClosingRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/defects/{id}/reopen/:
    post:
      operationId: defects_reopen_create
      description: Undo a closing.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this item.
        required: true
      tags:
      - defects
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/demo/:
    post:
      operationId: demo_create
      description: Load the example county into a site that has no real bridge.
      tags:
      - demo
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Demo'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    delete:
      operationId: demo_destroy
      description: Remove the example county, with all that was added to its bridges.
      parameters:
      - in: query
        name: other_examples
        schema:
          type: boolean
          default: false
        description: Also every other bridge that is marked as an example.
      tags:
      - demo
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Demo'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/documents/:
    get:
      operationId: documents_list
      description: Drawings, ratings and letters. Engineers change any, and inspectors
        those that they added.
      parameters:
      - in: query
        name: after_id
        schema:
          type: number
        description: 'Pages safely while rows are added: pass the last id seen.'
      - in: query
        name: bridge
        schema:
          type: number
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: ea2b3ccbbeb44731
          enum:
          - drawing
          - letter
          - other
          - rating
          - report
        description: |-
          * `drawing` - Drawing
          * `rating` - Load rating
          * `letter` - Letter
          * `report` - Report
          * `other` - Other
      - name: ordering
        required: false
        in: query
        description: Which field to use when ordering the results.
        schema:
          type: string
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: updated_since
        schema:
          type: string
          format: date-time
      tags:
      - documents
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDocumentList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/documents/{id}/:
    get:
      operationId: documents_retrieve
      description: Drawings, ratings and letters. Engineers change any, and inspectors
        those that they added.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this document.
        required: true
      tags:
      - documents
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Document'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: documents_update
      description: Drawings, ratings and letters. Engineers change any, and inspectors
        those that they added.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this document.
        required: true
      tags:
      - documents
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DocumentRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Document'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    patch:
      operationId: documents_partial_update
      description: Drawings, ratings and letters. Engineers change any, and inspectors
        those that they added.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this document.
        required: true
      tags:
      - documents
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedDocumentRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Document'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    delete:
      operationId: documents_destroy
      description: Drawings, ratings and letters. Engineers change any, and inspectors
        those that they added.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this document.
        required: true
      tags:
      - documents
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/documents/{id}/file/:
    get:
      operationId: documents_file_retrieve
      description: The file, as it was sent.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this document.
        required: true
      tags:
      - documents
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/documents/deleted/:
    get:
      operationId: documents_deleted_list
      description: The records that are gone, in that order. An archived bridge is
        not.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: updated_since
        schema:
          type: string
          format: date-time
      tags:
      - documents
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDeletionList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/element-surveys/:
    get:
      operationId: element_surveys_list
      description: Element condition states of approved reports and imports, with
        a health index of 0 to 100.
      parameters:
      - in: query
        name: bridge
        schema:
          type: number
      - in: query
        name: imported
        schema:
          type: boolean
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: updated_since
        schema:
          type: string
          format: date-time
      tags:
      - element-surveys
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedElementSurveyList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/element-surveys/{id}/:
    get:
      operationId: element_surveys_retrieve
      description: Element condition states of approved reports and imports, with
        a health index of 0 to 100.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this element survey.
        required: true
      tags:
      - element-surveys
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ElementSurvey'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/exports/bridges.{kind}:
    get:
      operationId: exports_bridges._retrieve
      description: The inventory as a file, with the filters of the list of bridges.
      parameters:
      - in: query
        name: condition
        schema:
          type: string
          enum:
          - fair
          - good
          - poor
        description: |-
          Condition

          * `good` - Good
          * `fair` - Fair
          * `poor` - Poor
      - in: query
        name: district
        schema:
          type: string
      - in: query
        name: example
        schema:
          type: boolean
      - in: path
        name: kind
        schema:
          type: string
          enum:
          - csv
          - geojson
          - snbi
          - snbi-missing
          - xlsx
        required: true
      - in: query
        name: material
        schema:
          type: string
          x-spec-enum-id: 15daeae7eb6664aa
          enum:
          - masonry
          - other
          - prestressed_concrete
          - reinforced_concrete
          - steel
          - timber
        description: |-
          * `reinforced_concrete` - Reinforced concrete
          * `prestressed_concrete` - Prestressed concrete
          * `steel` - Steel
          * `timber` - Timber
          * `masonry` - Masonry
          * `other` - Other
      - in: query
        name: organisation
        schema:
          type: string
      - in: query
        name: reliability
        schema:
          type: string
          enum:
          - above_target
          - below_target
          - not_assessed
        description: |-
          Index

          * `below_target` - Below target
          * `above_target` - Above target
          * `not_assessed` - Not assessed
      - in: query
        name: road
        schema:
          type: string
      - in: query
        name: search
        schema:
          type: string
        description: Number, name or road
      - in: query
        name: units
        schema:
          enum:
          - metric
          - us
          type: string
          x-spec-enum-id: d863a80f3a651023
          default: metric
          minLength: 1
        description: |-
          * `metric` - metric
          * `us` - us
      - in: query
        name: verdict
        schema:
          type: string
          enum:
          - act
          - in_doubt
          - not_assessed
          - ok
          - unconfirmed
          - watch
        description: |-
          Verdict

          * `act` - Act
          * `in_doubt` - Unconfirmed
          * `not_assessed` - Not assessed
          * `unconfirmed` - Unconfirmed or not assessed
          * `watch` - Watch
          * `ok` - OK
      tags:
      - exports
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            text/csv; charset=utf-8:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            application/geo+json:
              schema:
                type: string
                format: binary
            application/json:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/imports/:
    get:
      operationId: imports_list
      description: Imports of inventories. Only one that has not started can be changed
        or deleted.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - imports
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedImportList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    post:
      operationId: imports_create
      description: Upload a file and start its import. It stays a draft if its preview
        has a question.
      tags:
      - imports
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ImportUploadRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Import'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/imports/{id}/:
    get:
      operationId: imports_retrieve
      description: Imports of inventories. Only one that has not started can be changed
        or deleted.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this inventory import.
        required: true
      tags:
      - imports
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Import'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: imports_update
      description: Imports of inventories. Only one that has not started can be changed
        or deleted.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this inventory import.
        required: true
      tags:
      - imports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ImportRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Import'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    patch:
      operationId: imports_partial_update
      description: Imports of inventories. Only one that has not started can be changed
        or deleted.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this inventory import.
        required: true
      tags:
      - imports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedImportRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Import'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    delete:
      operationId: imports_destroy
      description: Imports of inventories. Only one that has not started can be changed
        or deleted.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this inventory import.
        required: true
      tags:
      - imports
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/imports/{id}/decide/:
    post:
      operationId: imports_decide_create
      description: Take in rows that were held back, or leave them out.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this inventory import.
        required: true
      tags:
      - imports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HeldDecisionRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Import'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/imports/{id}/preview/:
    get:
      operationId: imports_preview_retrieve
      description: What importing the first rows would do. It changes nothing.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this inventory import.
        required: true
      tags:
      - imports
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportPreview'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/imports/{id}/problems/:
    get:
      operationId: imports_problems_list
      description: Rejected rows and warnings, by line.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this inventory import.
        required: true
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - imports
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRowProblemList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/imports/{id}/rejected/:
    get:
      operationId: imports_rejected_retrieve
      description: The rejected rows with their reasons, as CSV.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this inventory import.
        required: true
      tags:
      - imports
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/imports/{id}/start/:
    post:
      operationId: imports_start_create
      description: Start importing a draft.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this inventory import.
        required: true
      tags:
      - imports
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Import'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/imports/{id}/undo/:
    post:
      operationId: imports_undo_create
      description: Take the import back. What people have entered since is kept.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this inventory import.
        required: true
      tags:
      - imports
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Import'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/inspections/:
    get:
      operationId: inspections_list
      description: Inspection reports. Inspectors write them and engineers approve
        them, which locks them.
      parameters:
      - in: query
        name: after_id
        schema:
          type: number
        description: 'Pages safely while rows are added: pass the last id seen.'
      - in: query
        name: bridge
        schema:
          type: number
      - in: query
        name: date_from
        schema:
          type: string
          format: date
      - in: query
        name: date_to
        schema:
          type: string
          format: date
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: d142dc97d7836505
          enum:
          - current
          - detailed
          - nstm
          - special
          - structural
          - underwater
        description: |-
          * `current` - Routine inspection
          * `detailed` - Detailed inspection
          * `structural` - Structural investigation
          * `underwater` - Underwater inspection
          * `nstm` - Steel tension member inspection
          * `special` - Special inspection
      - name: ordering
        required: false
        in: query
        description: Which field to use when ordering the results.
        schema:
          type: string
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: eb2573bd305b7f74
          enum:
          - approved
          - draft
          - submitted
          - superseded
          - withdrawn
        description: |-
          Superseded and withdrawn reports are left out unless this or `updated_since` is given.

          * `draft` - Draft
          * `submitted` - Submitted
          * `approved` - Approved
          * `superseded` - Superseded
          * `withdrawn` - Withdrawn
      - in: query
        name: updated_since
        schema:
          type: string
          format: date-time
      tags:
      - inspections
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedInspectionList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    post:
      operationId: inspections_create
      description: Record an inspection. The answer is 200 where its `client_id` has
        been sent before.
      tags:
      - inspections
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InspectionRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Inspection'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Inspection'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/inspections/{inspection_id}/laboratory/:
    get:
      operationId: inspections_laboratory_retrieve
      description: An inspection's chloride profiles with their fits, and its half-cell
        surveys.
      parameters:
      - in: path
        name: inspection_id
        schema:
          type: integer
        required: true
      tags:
      - inspections
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LaboratoryViews'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/inspections/{inspection_id}/pdf/:
    get:
      operationId: inspections_pdf_retrieve
      description: 'The report: summary, findings with photos, results, reliability,
        decision, sign-off.'
      parameters:
      - in: path
        name: inspection_id
        schema:
          type: integer
        required: true
      tags:
      - inspections
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/inspections/{inspection_id}/upload-results/:
    post:
      operationId: inspections_upload_results_create
      description: 'Add the test results in a table or grid to an inspection: all
        of them, or none.'
      parameters:
      - in: path
        name: inspection_id
        schema:
          type: integer
        required: true
      tags:
      - inspections
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ResultTableRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UploadedResults'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/inspections/{id}/:
    get:
      operationId: inspections_retrieve
      description: Inspection reports. Inspectors write them and engineers approve
        them, which locks them.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this inspection.
        required: true
      tags:
      - inspections
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Inspection'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: inspections_update
      description: Inspection reports. Inspectors write them and engineers approve
        them, which locks them.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this inspection.
        required: true
      tags:
      - inspections
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InspectionRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Inspection'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    patch:
      operationId: inspections_partial_update
      description: Inspection reports. Inspectors write them and engineers approve
        them, which locks them.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this inspection.
        required: true
      tags:
      - inspections
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedInspectionRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Inspection'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    delete:
      operationId: inspections_destroy
      description: Inspection reports. Inspectors write them and engineers approve
        them, which locks them.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this inspection.
        required: true
      tags:
      - inspections
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/inspections/{id}/approve/:
    post:
      operationId: inspections_approve_create
      description: Lock a draft or submitted report and start the reliability update.
        For engineers.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag of the version that you read.
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this inspection.
        required: true
      tags:
      - inspections
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Inspection'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/inspections/{id}/measurements/:
    post:
      operationId: inspections_measurements_create
      description: Add test results. Those for an approved report go into its correction,
        the answer.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this inspection.
        required: true
      tags:
      - inspections
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TestResultsRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Inspection'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/inspections/{id}/photos/:
    post:
      operationId: inspections_photos_create
      description: Add a photo. It is turned upright and kept as a JPEG without its
        metadata.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this inspection.
        required: true
      tags:
      - inspections
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/PhotoUploadRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Photo'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Photo'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/inspections/{id}/return/:
    post:
      operationId: inspections_return_create
      description: Make a submitted report a draft again.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag of the version that you read.
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this inspection.
        required: true
      tags:
      - inspections
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Inspection'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/inspections/{id}/revise/:
    post:
      operationId: inspections_revise_create
      description: Start a correction of an approved report. The answer is the new
        revision, a draft.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this inspection.
        required: true
      tags:
      - inspections
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Inspection'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/inspections/{id}/submit/:
    post:
      operationId: inspections_submit_create
      description: Hand a draft in for approval.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag of the version that you read.
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this inspection.
        required: true
      tags:
      - inspections
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Inspection'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/inspections/{id}/withdraw/:
    post:
      operationId: inspections_withdraw_create
      description: Stop an approved report counting. For engineers.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag of the version that you read.
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this inspection.
        required: true
      tags:
      - inspections
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Inspection'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/inspections/deleted/:
    get:
      operationId: inspections_deleted_list
      description: The records that are gone, in that order. An archived bridge is
        not.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: updated_since
        schema:
          type: string
          format: date-time
      tags:
      - inspections
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDeletionList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/jobs/:
    get:
      operationId: jobs_list
      description: Background jobs. Poll one until its status is done or failed.
      parameters:
      - in: query
        name: bridge_id
        schema:
          type: integer
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: d4f089021d4adb6a
          enum:
          - done
          - failed
          - queued
          - running
        description: |-
          * `queued` - Queued
          * `running` - Running
          * `done` - Done
          * `failed` - Failed
      tags:
      - jobs
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedJobList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/jobs/{id}/:
    get:
      operationId: jobs_retrieve
      description: Background jobs. Poll one until its status is done or failed.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this job.
        required: true
      tags:
      - jobs
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/jobs/{id}/retry/:
    post:
      operationId: jobs_retry_create
      description: Run a failed job again.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this job.
        required: true
      tags:
      - jobs
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/knowledge/causes/:
    get:
      operationId: knowledge_causes_list
      description: Causes of defects, each with the methods that confirm it.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      tags:
      - knowledge
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCauseList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    post:
      operationId: knowledge_causes_create
      description: Causes of defects, each with the methods that confirm it.
      tags:
      - knowledge
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CauseRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Cause'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/knowledge/causes/{code}/:
    get:
      operationId: knowledge_causes_retrieve
      description: Causes of defects, each with the methods that confirm it.
      parameters:
      - in: path
        name: code
        schema:
          type: string
        description: A unique value identifying this cause.
        required: true
      tags:
      - knowledge
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Cause'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: knowledge_causes_update
      description: Causes of defects, each with the methods that confirm it.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: code
        schema:
          type: string
        description: A unique value identifying this cause.
        required: true
      tags:
      - knowledge
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CauseRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Cause'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    patch:
      operationId: knowledge_causes_partial_update
      description: Causes of defects, each with the methods that confirm it.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: code
        schema:
          type: string
        description: A unique value identifying this cause.
        required: true
      tags:
      - knowledge
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedCauseRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Cause'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    delete:
      operationId: knowledge_causes_destroy
      description: Causes of defects, each with the methods that confirm it.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: code
        schema:
          type: string
        description: A unique value identifying this cause.
        required: true
      tags:
      - knowledge
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/knowledge/causes/{code}/restore/:
    post:
      operationId: knowledge_causes_restore_create
      description: Put an edited or deleted entry back as it was shipped.
      parameters:
      - in: path
        name: code
        schema:
          type: string
        description: A unique value identifying this cause.
        required: true
      tags:
      - knowledge
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Cause'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/knowledge/diagnosis/:
    get:
      operationId: knowledge_diagnosis_retrieve
      description: The likely common causes of several defects, and the tests that
        best tell them apart.
      parameters:
      - in: query
        name: bridge
        schema:
          type: integer
        description: The bridge, so that the advice fits it.
      - in: query
        name: defect
        schema:
          type: array
          items:
            type: string
            minLength: 1
          minItems: 1
        description: A code. Repeat it for each defect.
        required: true
      tags:
      - knowledge
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Diagnosis'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/knowledge/export/:
    get:
      operationId: knowledge_export_retrieve
      description: The whole knowledge base as a file that can be edited and imported.
      parameters:
      - in: query
        name: type
        schema:
          enum:
          - yaml
          - xlsx
          type: string
          x-spec-enum-id: fe5652a7c2cff3c4
          default: yaml
          minLength: 1
        description: |-
          * `yaml` - yaml
          * `xlsx` - xlsx
      tags:
      - knowledge
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            application/yaml:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/knowledge/import/:
    post:
      operationId: knowledge_import_create
      description: 'Add and update entries from a file: all of them or, if any is
        at fault, none.'
      tags:
      - knowledge
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/KnowledgeImportRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/KnowledgeImport'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/knowledge/methods/:
    get:
      operationId: knowledge_methods_list
      description: Diagnostic methods.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      tags:
      - knowledge
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMethodList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    post:
      operationId: knowledge_methods_create
      description: Diagnostic methods.
      tags:
      - knowledge
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MethodRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Method'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/knowledge/methods/{code}/:
    get:
      operationId: knowledge_methods_retrieve
      description: Diagnostic methods.
      parameters:
      - in: path
        name: code
        schema:
          type: string
        description: A unique value identifying this method.
        required: true
      tags:
      - knowledge
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Method'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: knowledge_methods_update
      description: Diagnostic methods.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: code
        schema:
          type: string
        description: A unique value identifying this method.
        required: true
      tags:
      - knowledge
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MethodRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Method'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    patch:
      operationId: knowledge_methods_partial_update
      description: Diagnostic methods.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: code
        schema:
          type: string
        description: A unique value identifying this method.
        required: true
      tags:
      - knowledge
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedMethodRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Method'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    delete:
      operationId: knowledge_methods_destroy
      description: Diagnostic methods.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: code
        schema:
          type: string
        description: A unique value identifying this method.
        required: true
      tags:
      - knowledge
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/knowledge/methods/{code}/restore/:
    post:
      operationId: knowledge_methods_restore_create
      description: Put an edited or deleted entry back as it was shipped.
      parameters:
      - in: path
        name: code
        schema:
          type: string
        description: A unique value identifying this method.
        required: true
      tags:
      - knowledge
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Method'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/knowledge/techniques/:
    get:
      operationId: knowledge_techniques_list
      description: Techniques of maintenance and repair.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      tags:
      - knowledge
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedKnowledgeTechniqueList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    post:
      operationId: knowledge_techniques_create
      description: Techniques of maintenance and repair.
      tags:
      - knowledge
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/KnowledgeTechniqueRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/KnowledgeTechnique'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/knowledge/techniques/{code}/:
    get:
      operationId: knowledge_techniques_retrieve
      description: Techniques of maintenance and repair.
      parameters:
      - in: path
        name: code
        schema:
          type: string
        description: A unique value identifying this technique.
        required: true
      tags:
      - knowledge
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/KnowledgeTechnique'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: knowledge_techniques_update
      description: Techniques of maintenance and repair.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: code
        schema:
          type: string
        description: A unique value identifying this technique.
        required: true
      tags:
      - knowledge
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/KnowledgeTechniqueRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/KnowledgeTechnique'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    patch:
      operationId: knowledge_techniques_partial_update
      description: Techniques of maintenance and repair.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: code
        schema:
          type: string
        description: A unique value identifying this technique.
        required: true
      tags:
      - knowledge
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedKnowledgeTechniqueRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/KnowledgeTechnique'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    delete:
      operationId: knowledge_techniques_destroy
      description: Techniques of maintenance and repair.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: code
        schema:
          type: string
        description: A unique value identifying this technique.
        required: true
      tags:
      - knowledge
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/knowledge/techniques/{code}/restore/:
    post:
      operationId: knowledge_techniques_restore_create
      description: Put an edited or deleted entry back as it was shipped.
      parameters:
      - in: path
        name: code
        schema:
          type: string
        description: A unique value identifying this technique.
        required: true
      tags:
      - knowledge
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/KnowledgeTechnique'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/laboratory/chloride-fits/:
    post:
      operationId: laboratory_chloride_fits_create
      description: Fit Fick's law to the chloride profiles in a table. Nothing is
        stored.
      tags:
      - laboratory
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ChlorideTableRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChlorideFits'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/laboratory/half-cell-maps/:
    post:
      operationId: laboratory_half_cell_maps_create
      description: Sum up the half-cell potentials in grids or a table. Nothing is
        stored.
      tags:
      - laboratory
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/HalfCellTableRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HalfCellMaps'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/maintenance/:
    get:
      operationId: maintenance_list
      description: Open defects that are treated as maintenance, the most pressing
        first, with their costs.
      parameters:
      - in: query
        name: bridge
        schema:
          type: number
      - in: query
        name: district
        schema:
          type: string
        description: District
      - in: query
        name: late
        schema:
          type: boolean
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
        description: Bridge number or name
      tags:
      - maintenance
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMaintenanceLineList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/maintenance/totals/:
    get:
      operationId: maintenance_totals_retrieve
      description: Open defects that are treated as maintenance, the most pressing
        first, with their costs.
      parameters:
      - in: query
        name: bridge
        schema:
          type: number
      - in: query
        name: district
        schema:
          type: string
        description: District
      - in: query
        name: late
        schema:
          type: boolean
      - in: query
        name: search
        schema:
          type: string
        description: Bridge number or name
      tags:
      - maintenance
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MaintenanceTotals'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/map/:
    get:
      operationId: map_retrieve
      description: The bridges in an area, or their counts in squares where there
        are over 1,000.
      parameters:
      - in: query
        name: bbox
        schema:
          type: string
          minLength: 1
        description: West,south,east,north in degrees.
      - in: query
        name: condition
        schema:
          type: string
          enum:
          - fair
          - good
          - poor
        description: |-
          Condition

          * `good` - Good
          * `fair` - Fair
          * `poor` - Poor
      - in: query
        name: district
        schema:
          type: string
      - in: query
        name: example
        schema:
          type: boolean
      - in: query
        name: material
        schema:
          type: string
          x-spec-enum-id: 15daeae7eb6664aa
          enum:
          - masonry
          - other
          - prestressed_concrete
          - reinforced_concrete
          - steel
          - timber
        description: |-
          * `reinforced_concrete` - Reinforced concrete
          * `prestressed_concrete` - Prestressed concrete
          * `steel` - Steel
          * `timber` - Timber
          * `masonry` - Masonry
          * `other` - Other
      - in: query
        name: organisation
        schema:
          type: string
      - in: query
        name: reliability
        schema:
          type: string
          enum:
          - above_target
          - below_target
          - not_assessed
        description: |-
          Index

          * `below_target` - Below target
          * `above_target` - Above target
          * `not_assessed` - Not assessed
      - in: query
        name: road
        schema:
          type: string
      - in: query
        name: search
        schema:
          type: string
        description: Number, name or road
      - in: query
        name: verdict
        schema:
          type: string
          enum:
          - act
          - in_doubt
          - not_assessed
          - ok
          - unconfirmed
          - watch
        description: |-
          Verdict

          * `act` - Act
          * `in_doubt` - Unconfirmed
          * `not_assessed` - Not assessed
          * `unconfirmed` - Unconfirmed or not assessed
          * `watch` - Watch
          * `ok` - OK
      tags:
      - map
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Map'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/onsite/assigned/:
    get:
      operationId: onsite_assigned_retrieve
      description: The site app's list of your inspections. Its layout is the app's
        own, and may change.
      tags:
      - onsite
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/onsite/packs/{bridge_id}/:
    get:
      operationId: onsite_packs_retrieve
      description: What the site app takes along. Its layout is the app's own, and
        may change.
      parameters:
      - in: path
        name: bridge_id
        schema:
          type: integer
        required: true
      tags:
      - onsite
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/onsite/reports/:
    post:
      operationId: onsite_reports_create
      description: Send a provisional report with its new cross-sections. It becomes
        a draft.
      parameters:
      - in: query
        name: units
        schema:
          type: string
          enum:
          - metric
          - us
        description: Of the faults' words. Values are always metric.
      tags:
      - onsite
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SiteReportRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Receipt'
          description: ''
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Receipt'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/photos/{id}/:
    get:
      operationId: photos_retrieve
      description: A report's photo. It can be changed for as long as its report can.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this photo.
        required: true
      tags:
      - photos
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Photo'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: photos_update
      description: A report's photo. It can be changed for as long as its report can.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this photo.
        required: true
      tags:
      - photos
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PhotoRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Photo'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    patch:
      operationId: photos_partial_update
      description: A report's photo. It can be changed for as long as its report can.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this photo.
        required: true
      tags:
      - photos
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedPhotoRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Photo'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    delete:
      operationId: photos_destroy
      description: A report's photo. It can be changed for as long as its report can.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this photo.
        required: true
      tags:
      - photos
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/photos/{id}/image/:
    get:
      operationId: photos_image_retrieve
      description: The picture itself.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this photo.
        required: true
      tags:
      - photos
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            image/jpeg:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/planned-treatments/:
    get:
      operationId: planned_treatments_list
      description: Treatments that were adopted from programmes.
      parameters:
      - in: query
        name: bridge
        schema:
          type: number
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: year
        schema:
          type: integer
      tags:
      - planned-treatments
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPlannedTreatmentList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/planned-treatments/{id}/:
    get:
      operationId: planned_treatments_retrieve
      description: Treatments that were adopted from programmes.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^\d+$
        required: true
      tags:
      - planned-treatments
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PlannedTreatment'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/planned-treatments/{id}/done/:
    post:
      operationId: planned_treatments_done_create
      description: Record it as a work done on its bridge.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^\d+$
        required: true
      tags:
      - planned-treatments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CompletionRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PlannedTreatment'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/planned-treatments/{id}/withdraw/:
    post:
      operationId: planned_treatments_withdraw_create
      description: Later programmes are then free to drop it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^\d+$
        required: true
      tags:
      - planned-treatments
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PlannedTreatment'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/planned-works/:
    get:
      operationId: planned_works_list
      description: |-
        The work of adopted plans. To mark it done, post a work with its id as `planned_work`.

        Its faces and extent are then the work's too, unless others are sent.
      parameters:
      - in: query
        name: bridge
        schema:
          type: number
      - in: query
        name: open
        schema:
          type: boolean
        description: Neither done nor cancelled.
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: year
        schema:
          type: integer
      tags:
      - planned-works
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPlannedWorkList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/planned-works/{id}/:
    get:
      operationId: planned_works_retrieve
      description: |-
        The work of adopted plans. To mark it done, post a work with its id as `planned_work`.

        Its faces and extent are then the work's too, unless others are sent.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this planned work.
        required: true
      tags:
      - planned-works
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PlannedWork'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/problems/:
    post:
      operationId: problems_create
      description: Solve a problem file. The finished job's result is what `bms solve
        --json` prints.
      parameters:
      - in: query
        name: method
        schema:
          enum:
          - auto
          - form
          - sorm
          - importance_sampling
          - subset_simulation
          type: string
          x-spec-enum-id: 09027de7aba42c0a
          default: auto
          minLength: 1
        description: |-
          * `auto` - auto
          * `form` - form
          * `sorm` - sorm
          * `importance_sampling` - importance_sampling
          * `subset_simulation` - subset_simulation
      - in: query
        name: seed
        schema:
          type: integer
          maximum: 2147483647
          minimum: 0
          default: 0
      tags:
      - problems
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ProblemRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/programmes/:
    get:
      operationId: programmes_list
      description: Scenarios for the network. Every write runs one as a job; `result`
        is null until it ends.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - programmes
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedProgrammeSummaryList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    post:
      operationId: programmes_create
      description: Scenarios for the network. Every write runs one as a job; `result`
        is null until it ends.
      tags:
      - programmes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ProgrammeRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Programme'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/programmes/{id}/:
    get:
      operationId: programmes_retrieve
      description: Scenarios for the network. Every write runs one as a job; `result`
        is null until it ends.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this programme.
        required: true
      tags:
      - programmes
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Programme'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: programmes_update
      description: Scenarios for the network. Every write runs one as a job; `result`
        is null until it ends.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this programme.
        required: true
      tags:
      - programmes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ProgrammeRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Programme'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    patch:
      operationId: programmes_partial_update
      description: Scenarios for the network. Every write runs one as a job; `result`
        is null until it ends.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this programme.
        required: true
      tags:
      - programmes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedProgrammeRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Programme'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    delete:
      operationId: programmes_destroy
      description: Scenarios for the network. Every write runs one as a job; `result`
        is null until it ends.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this programme.
        required: true
      tags:
      - programmes
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/programmes/{id}/adopt/:
    post:
      operationId: programmes_adopt_create
      description: Commit to all work that begins in one year. Doing it twice changes
        nothing.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this programme.
        required: true
      tags:
      - programmes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/YearChoiceRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/YearAdopted'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/programmes/{id}/xlsx/:
    get:
      operationId: programmes_xlsx_retrieve
      description: The result as a workbook.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this programme.
        required: true
      tags:
      - programmes
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/programmes/{programme_id}/pdf/:
    get:
      operationId: programmes_pdf_retrieve
      description: 'The plan for a council: a page of words and charts, a map, then
        the work by year.'
      parameters:
      - in: path
        name: programme_id
        schema:
          type: integer
        required: true
      tags:
      - programmes
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/repair-plans/:
    get:
      operationId: repair_plans_list
      description: Repair plans, newest first. One is made after every assessment.
      parameters:
      - in: query
        name: assessment
        schema:
          type: number
      - in: query
        name: bridge
        schema:
          type: number
      - in: query
        name: latest
        schema:
          type: boolean
        description: Only each bridge's last plan.
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - repair-plans
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRepairPlanListList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    post:
      operationId: repair_plans_create
      description: Plan again with today's prices. The job's result has the plan's
        id.
      tags:
      - repair-plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PlanRequestRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/repair-plans/{id}/:
    get:
      operationId: repair_plans_retrieve
      description: Repair plans, newest first. One is made after every assessment.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this repair plan.
        required: true
      tags:
      - repair-plans
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RepairPlan'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/repair-plans/{id}/adopt/:
    post:
      operationId: repair_plans_adopt_create
      description: Turn an option into planned work. Any but the recommended one needs
        a reason.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this repair plan.
        required: true
      tags:
      - repair-plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChoiceRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Adoption'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/repair-plans/refresh/:
    post:
      operationId: repair_plans_refresh_create
      description: Plan again for every bridge whose plan is out of date.
      tags:
      - repair-plans
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/repair-techniques/:
    get:
      operationId: repair_techniques_list
      description: Structural techniques. Deleting a shipped one undoes the owner's
        changes to it.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - repair-techniques
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRepairTechniqueList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    post:
      operationId: repair_techniques_create
      description: Structural techniques. Deleting a shipped one undoes the owner's
        changes to it.
      tags:
      - repair-techniques
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RepairTechniqueRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RepairTechnique'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/repair-techniques/{code}/:
    get:
      operationId: repair_techniques_retrieve
      description: Structural techniques. Deleting a shipped one undoes the owner's
        changes to it.
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - repair-techniques
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RepairTechnique'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: repair_techniques_update
      description: Structural techniques. Deleting a shipped one undoes the owner's
        changes to it.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - repair-techniques
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RepairTechniqueRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RepairTechnique'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    patch:
      operationId: repair_techniques_partial_update
      description: Structural techniques. Deleting a shipped one undoes the owner's
        changes to it.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - repair-techniques
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedRepairTechniqueRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RepairTechnique'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    delete:
      operationId: repair_techniques_destroy
      description: Structural techniques. Deleting a shipped one undoes the owner's
        changes to it.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - repair-techniques
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/schema/:
    get:
      operationId: schema_retrieve
      description: |-
        OpenApi3 schema for this API. Format can be selected via content negotiation.

        - YAML: application/vnd.oai.openapi
        - JSON: application/vnd.oai.openapi+json
      parameters:
      - in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - yaml
      tags:
      - schema
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.oai.openapi:
              schema:
                type: object
                additionalProperties: {}
            application/yaml:
              schema:
                type: object
                additionalProperties: {}
            application/vnd.oai.openapi+json:
              schema:
                type: object
                additionalProperties: {}
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/scour/flood/:
    get:
      operationId: scour_flood_list
      description: Bridges that need a scour plan of action, or an inspection after
        a flood, by risk.
      parameters:
      - in: query
        name: condition
        schema:
          type: string
          enum:
          - fair
          - good
          - poor
        description: |-
          Condition

          * `good` - Good
          * `fair` - Fair
          * `poor` - Poor
      - in: query
        name: district
        schema:
          type: string
      - in: query
        name: example
        schema:
          type: boolean
      - in: query
        name: material
        schema:
          type: string
          x-spec-enum-id: 15daeae7eb6664aa
          enum:
          - masonry
          - other
          - prestressed_concrete
          - reinforced_concrete
          - steel
          - timber
        description: |-
          * `reinforced_concrete` - Reinforced concrete
          * `prestressed_concrete` - Prestressed concrete
          * `steel` - Steel
          * `timber` - Timber
          * `masonry` - Masonry
          * `other` - Other
      - in: query
        name: organisation
        schema:
          type: string
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: reliability
        schema:
          type: string
          enum:
          - above_target
          - below_target
          - not_assessed
        description: |-
          Index

          * `below_target` - Below target
          * `above_target` - Above target
          * `not_assessed` - Not assessed
      - in: query
        name: road
        schema:
          type: string
      - in: query
        name: search
        schema:
          type: string
        description: Number, name or road
      - in: query
        name: verdict
        schema:
          type: string
          enum:
          - act
          - in_doubt
          - not_assessed
          - ok
          - unconfirmed
          - watch
        description: |-
          Verdict

          * `act` - Act
          * `in_doubt` - Unconfirmed
          * `not_assessed` - Not assessed
          * `unconfirmed` - Unconfirmed or not assessed
          * `watch` - Watch
          * `ok` - OK
      tags:
      - scour
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedScourList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/scour/plan/:
    get:
      operationId: scour_plan_list
      description: Bridges that need a scour plan of action, or an inspection after
        a flood, by risk.
      parameters:
      - in: query
        name: condition
        schema:
          type: string
          enum:
          - fair
          - good
          - poor
        description: |-
          Condition

          * `good` - Good
          * `fair` - Fair
          * `poor` - Poor
      - in: query
        name: district
        schema:
          type: string
      - in: query
        name: example
        schema:
          type: boolean
      - in: query
        name: material
        schema:
          type: string
          x-spec-enum-id: 15daeae7eb6664aa
          enum:
          - masonry
          - other
          - prestressed_concrete
          - reinforced_concrete
          - steel
          - timber
        description: |-
          * `reinforced_concrete` - Reinforced concrete
          * `prestressed_concrete` - Prestressed concrete
          * `steel` - Steel
          * `timber` - Timber
          * `masonry` - Masonry
          * `other` - Other
      - in: query
        name: organisation
        schema:
          type: string
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: reliability
        schema:
          type: string
          enum:
          - above_target
          - below_target
          - not_assessed
        description: |-
          Index

          * `below_target` - Below target
          * `above_target` - Above target
          * `not_assessed` - Not assessed
      - in: query
        name: road
        schema:
          type: string
      - in: query
        name: search
        schema:
          type: string
        description: Number, name or road
      - in: query
        name: verdict
        schema:
          type: string
          enum:
          - act
          - in_doubt
          - not_assessed
          - ok
          - unconfirmed
          - watch
        description: |-
          Verdict

          * `act` - Act
          * `in_doubt` - Unconfirmed
          * `not_assessed` - Not assessed
          * `unconfirmed` - Unconfirmed or not assessed
          * `watch` - Watch
          * `ok` - OK
      tags:
      - scour
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedScourList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/screening/:
    get:
      operationId: screening_list
      description: 'Which to assess first: bridges that no assessment has settled,
        highest risk first.'
      parameters:
      - in: query
        name: condition
        schema:
          type: string
          enum:
          - fair
          - good
          - poor
        description: |-
          Condition

          * `good` - Good
          * `fair` - Fair
          * `poor` - Poor
      - in: query
        name: district
        schema:
          type: string
      - in: query
        name: example
        schema:
          type: boolean
      - in: query
        name: material
        schema:
          type: string
          x-spec-enum-id: 15daeae7eb6664aa
          enum:
          - masonry
          - other
          - prestressed_concrete
          - reinforced_concrete
          - steel
          - timber
        description: |-
          * `reinforced_concrete` - Reinforced concrete
          * `prestressed_concrete` - Prestressed concrete
          * `steel` - Steel
          * `timber` - Timber
          * `masonry` - Masonry
          * `other` - Other
      - in: query
        name: organisation
        schema:
          type: string
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: reliability
        schema:
          type: string
          enum:
          - above_target
          - below_target
          - not_assessed
        description: |-
          Index

          * `below_target` - Below target
          * `above_target` - Above target
          * `not_assessed` - Not assessed
      - in: query
        name: road
        schema:
          type: string
      - in: query
        name: search
        schema:
          type: string
        description: Number, name or road
      - in: query
        name: verdict
        schema:
          type: string
          enum:
          - act
          - in_doubt
          - not_assessed
          - ok
          - unconfirmed
          - watch
        description: |-
          Verdict

          * `act` - Act
          * `in_doubt` - Unconfirmed
          * `not_assessed` - Not assessed
          * `unconfirmed` - Unconfirmed or not assessed
          * `watch` - Watch
          * `ok` - OK
      tags:
      - screening
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedScreeningList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/screening/run/:
    post:
      operationId: screening_run_create
      description: Fit the forecasts and screen every bridge again. Imports do this
        by themselves.
      tags:
      - screening
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/sections/:
    get:
      operationId: sections_list
      description: Cross-sections. Inspectors may add them; engineers may change and
        remove them.
      parameters:
      - in: query
        name: after_id
        schema:
          type: number
        description: 'Pages safely while rows are added: pass the last id seen.'
      - in: query
        name: bridge
        schema:
          type: number
      - name: ordering
        required: false
        in: query
        description: Which field to use when ordering the results.
        schema:
          type: string
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: updated_since
        schema:
          type: string
          format: date-time
      tags:
      - sections
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSectionList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    post:
      operationId: sections_create
      description: Cross-sections. Inspectors may add them; engineers may change and
        remove them.
      tags:
      - sections
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SectionRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Section'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/sections/{id}/resistance/:
    get:
      operationId: sections_resistance_retrieve
      description: Mean resistances and load effects at one age, and a slab's governing
        yield lines.
      parameters:
      - in: query
        name: age
        schema:
          type: integer
          minimum: 0
        description: Today's by default.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - sections
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SectionResistance'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/sections/{id}/:
    get:
      operationId: sections_retrieve
      description: Cross-sections. Inspectors may add them; engineers may change and
        remove them.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this cross section.
        required: true
      tags:
      - sections
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Section'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: sections_update
      description: Cross-sections. Inspectors may add them; engineers may change and
        remove them.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this cross section.
        required: true
      tags:
      - sections
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SectionRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Section'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    patch:
      operationId: sections_partial_update
      description: Cross-sections. Inspectors may add them; engineers may change and
        remove them.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this cross section.
        required: true
      tags:
      - sections
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedSectionRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Section'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    delete:
      operationId: sections_destroy
      description: Cross-sections. Inspectors may add them; engineers may change and
        remove them.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this cross section.
        required: true
      tags:
      - sections
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/sections/deleted/:
    get:
      operationId: sections_deleted_list
      description: The records that are gone, in that order. An archived bridge is
        not.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: updated_since
        schema:
          type: string
          format: date-time
      tags:
      - sections
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDeletionList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/settings/approval/:
    get:
      operationId: settings_approval_retrieve
      description: Approval of reports. Engineers approve inspection reports. The
        author is whoever started the report or correction.
      tags:
      - settings
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApprovalPolicySetting'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: settings_approval_update
      description: Approval of reports. Engineers approve inspection reports. The
        author is whoever started the report or correction.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      tags:
      - settings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ApprovalPolicySettingRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApprovalPolicySetting'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/settings/currency/:
    get:
      operationId: settings_currency_retrieve
      description: Currency. All amounts are in this currency. Changing it converts
        nothing.
      tags:
      - settings
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CurrencySetting'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: settings_currency_update
      description: Currency. All amounts are in this currency. Changing it converts
        nothing.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      tags:
      - settings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CurrencySettingRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CurrencySetting'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/settings/element-catalogue/:
    get:
      operationId: settings_element_catalogue_retrieve
      description: Element catalogue. The national elements and their defects are
        always offered. Add your own here.
      tags:
      - settings
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ElementCatalogueSetting'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: settings_element_catalogue_update
      description: Element catalogue. The national elements and their defects are
        always offered. Add your own here.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      tags:
      - settings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ElementCatalogueSettingRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ElementCatalogueSetting'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/settings/owner/:
    get:
      operationId: settings_owner_retrieve
      description: The name and logo on printed summaries.
      parameters:
      - in: query
        name: organisation
        schema:
          type: string
          default: ''
          maxLength: 200
        description: By default the site's, or yours.
      tags:
      - settings
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Owner'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: settings_owner_update
      description: The name and logo on printed summaries.
      parameters:
      - in: query
        name: organisation
        schema:
          type: string
          default: ''
          maxLength: 200
        description: By default the site's, or yours.
      tags:
      - settings
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/OwnerChangeRequest'
          application/json:
            schema:
              $ref: '#/components/schemas/OwnerChangeRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Owner'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/settings/owner/logo/:
    get:
      operationId: settings_owner_logo_retrieve
      description: The owner's logo.
      parameters:
      - in: query
        name: organisation
        schema:
          type: string
          default: ''
          maxLength: 200
        description: By default the site's, or yours.
      tags:
      - settings
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/settings/regimes/:
    get:
      operationId: settings_regimes_retrieve
      description: Inspection regimes. How often bridges are inspected. A bridge can
        be given another regime on its Inspections tab.
      tags:
      - settings
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RegimesSetting'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: settings_regimes_update
      description: Inspection regimes. How often bridges are inspected. A bridge can
        be given another regime on its Inspections tab.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      tags:
      - settings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RegimesSettingRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RegimesSetting'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/settings/repair-rates/:
    get:
      operationId: settings_repair_rates_retrieve
      description: Rates. They hold for every bridge. Repair plans made with other
        rates are marked as out of date.
      tags:
      - settings
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RatesSetting'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: settings_repair_rates_update
      description: Rates. They hold for every bridge. Repair plans made with other
        rates are marked as out of date.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      tags:
      - settings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RatesSettingRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RatesSetting'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/settings/rules/:
    get:
      operationId: settings_rules_retrieve
      description: 'Decision rules. Defects that call for a structural investigation
        even where the index is above its target. The shipped rules are model-labelled:
        have your engineers review them.'
      tags:
      - settings
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DecisionRulesSetting'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: settings_rules_update
      description: 'Decision rules. Defects that call for a structural investigation
        even where the index is above its target. The shipped rules are model-labelled:
        have your engineers review them.'
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      tags:
      - settings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DecisionRulesSettingRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DecisionRulesSetting'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/settings/screening/:
    get:
      operationId: settings_screening_retrieve
      description: Costs for screening. They weigh a large bridge against a busy one.
        The shipped values are placeholders.
      tags:
      - settings
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScreeningCostsSetting'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: settings_screening_update
      description: Costs for screening. They weigh a large bridge against a busy one.
        The shipped values are placeholders.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      tags:
      - settings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ScreeningCostsSettingRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScreeningCostsSetting'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/settings/street-map/:
    get:
      operationId: settings_street_map_retrieve
      description: Street map. With the street map on, each user's browser fetches
        it from OpenStreetMap's servers. They learn that user's IP address and browser,
        this site's address, and which places are looked at. No data of any bridge
        is sent.
      tags:
      - settings
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StreetMapSetting'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: settings_street_map_update
      description: Street map. With the street map on, each user's browser fetches
        it from OpenStreetMap's servers. They learn that user's IP address and browser,
        this site's address, and which places are looked at. No data of any bridge
        is sent.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      tags:
      - settings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StreetMapSettingRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StreetMapSetting'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/settings/treatments/:
    get:
      operationId: settings_treatments_retrieve
      description: Treatments. Programmes plan bridges that have no structural model
        with these. Replacement and rehabilitation ship at FHWA's prices in US dollars
        of 2017. The other prices, and all the effects, are placeholders.
      tags:
      - settings
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TreatmentsSetting'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: settings_treatments_update
      description: Treatments. Programmes plan bridges that have no structural model
        with these. Replacement and rehabilitation ship at FHWA's prices in US dollars
        of 2017. The other prices, and all the effects, are placeholders.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      tags:
      - settings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TreatmentsSettingRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TreatmentsSetting'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/settings/units/:
    get:
      operationId: settings_units_retrieve
      description: Units. Forms, results and reports use these for everyone who has
        not chosen their own under Account. Changing them alters no stored value.
      tags:
      - settings
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UnitsSetting'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: settings_units_update
      description: Units. Forms, results and reports use these for everyone who has
        not chosen their own under Account. Changing them alters no stored value.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      tags:
      - settings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UnitsSettingRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UnitsSetting'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/tokens/:
    get:
      operationId: tokens_list
      description: Deleting a token revokes it. A token cannot make another, which
        would outlive it.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - tokens
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedTokenList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/tokens/{id}/:
    delete:
      operationId: tokens_destroy
      description: Deleting a token revokes it. A token cannot make another, which
        would outlive it.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this token.
        required: true
      tags:
      - tokens
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/users/:
    get:
      operationId: users_list
      description: Users, for admins. Switch one off with `is_active`; none is ever
        deleted.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - users
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedUserList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    post:
      operationId: users_create
      description: Users, for admins. Switch one off with `is_active`; none is ever
        deleted.
      tags:
      - users
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UserRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/User'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/users/{id}/:
    get:
      operationId: users_retrieve
      description: Users, for admins. Switch one off with `is_active`; none is ever
        deleted.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this user.
        required: true
      tags:
      - users
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/User'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: users_update
      description: Users, for admins. Switch one off with `is_active`; none is ever
        deleted.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this user.
        required: true
      tags:
      - users
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UserRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/User'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    patch:
      operationId: users_partial_update
      description: Users, for admins. Switch one off with `is_active`; none is ever
        deleted.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this user.
        required: true
      tags:
      - users
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedUserRequest'
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/User'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/users/{id}/password-link/:
    post:
      operationId: users_password_link_create
      description: A link with which the user sets a password. It also lifts a lockout.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this user.
        required: true
      tags:
      - users
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PasswordLink'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/webhooks/:
    get:
      operationId: webhooks_list
      description: Webhooks, for admins who are not limited to some bridges.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - webhooks
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedWebhookList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    post:
      operationId: webhooks_create
      description: Webhooks, for admins who are not limited to some bridges.
      tags:
      - webhooks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WebhookRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Webhook'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/webhooks/{id}/:
    get:
      operationId: webhooks_retrieve
      description: Webhooks, for admins who are not limited to some bridges.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this webhook.
        required: true
      tags:
      - webhooks
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Webhook'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: webhooks_update
      description: Webhooks, for admins who are not limited to some bridges.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this webhook.
        required: true
      tags:
      - webhooks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WebhookRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Webhook'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    patch:
      operationId: webhooks_partial_update
      description: Webhooks, for admins who are not limited to some bridges.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this webhook.
        required: true
      tags:
      - webhooks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedWebhookRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Webhook'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    delete:
      operationId: webhooks_destroy
      description: Webhooks, for admins who are not limited to some bridges.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this webhook.
        required: true
      tags:
      - webhooks
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/works/:
    get:
      operationId: works_list
      description: Work done. Each change starts an assessment. `closes` takes defects'
        keys and is not kept.
      parameters:
      - in: query
        name: after_id
        schema:
          type: number
        description: 'Pages safely while rows are added: pass the last id seen.'
      - in: query
        name: bridge
        schema:
          type: number
      - name: ordering
        required: false
        in: query
        description: Which field to use when ordering the results.
        schema:
          type: string
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: updated_since
        schema:
          type: string
          format: date-time
      tags:
      - works
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedWorkList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    post:
      operationId: works_create
      description: Work done. Each change starts an assessment. `closes` takes defects'
        keys and is not kept.
      tags:
      - works
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WorkRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Work'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/works/{id}/:
    get:
      operationId: works_retrieve
      description: Work done. Each change starts an assessment. `closes` takes defects'
        keys and is not kept.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this work.
        required: true
      tags:
      - works
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Work'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    put:
      operationId: works_update
      description: Work done. Each change starts an assessment. `closes` takes defects'
        keys and is not kept.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this work.
        required: true
      tags:
      - works
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WorkRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Work'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    patch:
      operationId: works_partial_update
      description: Work done. Each change starts an assessment. `closes` takes defects'
        keys and is not kept.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this work.
        required: true
      tags:
      - works
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedWorkRequest'
        required: true
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Work'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
    delete:
      operationId: works_destroy
      description: Work done. Each change starts an assessment. `closes` takes defects'
        keys and is not kept.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The answer is 412 if it has been edited since.
      - in: path
        name: id
        schema:
          type: integer
        description: A unique integer value identifying this work.
        required: true
      tags:
      - works
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
  /api/v1/works/deleted/:
    get:
      operationId: works_deleted_list
      description: The records that are gone, in that order. An archived bridge is
        not.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: updated_since
        schema:
          type: string
          format: date-time
      tags:
      - works
      security:
      - tokenAuth: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDeletionList'
          description: ''
        4XX:
          description: 'An error: `detail`, or for bad input the messages at each
            field''s dotted path.'
          content:
            application/json:
              schema: {}
components:
  schemas:
    Account:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        username:
          type: string
          readOnly: true
          description: Required. 150 characters or fewer. Letters, digits and @/./+/-/_
            only.
        role:
          enum:
          - viewer
          - inspector
          - engineer
          - admin
          type: string
          description: |-
            * `viewer` - Viewer
            * `inspector` - Inspector
            * `engineer` - Engineer
            * `admin` - Admin
          x-spec-enum-id: 88074227295a23ed
          readOnly: true
        organisation:
          type: string
          readOnly: true
          description: Limits the user to its bridges. Empty means all.
        district:
          type: string
          readOnly: true
          description: Limits the user to its bridges. Empty means all.
        first_name:
          type: string
          maxLength: 150
        last_name:
          type: string
          maxLength: 150
        units:
          enum:
          - metric
          - us
          type: string
          description: |-
            * `metric` - Metric
            * `us` - US customary
          x-spec-enum-id: 399beebddc037bbe
        own_units:
          type: boolean
          description: Whether the user chose them. If not, they follow the site's.
      required:
      - district
      - id
      - organisation
      - role
      - username
    AccountRequest:
      type: object
      properties:
        first_name:
          type: string
          maxLength: 150
        last_name:
          type: string
          maxLength: 150
        units:
          enum:
          - metric
          - us
          type: string
          description: |-
            * `metric` - Metric
            * `us` - US customary
          x-spec-enum-id: 399beebddc037bbe
        own_units:
          type: boolean
          description: Whether the user chose them. If not, they follow the site's.
    Adoption:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        bridge:
          type: integer
          readOnly: true
        plan:
          type: integer
          readOnly: true
        option:
          type: string
          readOnly: true
          description: The option's key in the plan.
        name:
          type: string
          readOnly: true
        recommended:
          type: boolean
          readOnly: true
        reason:
          type: string
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        created_by:
          type: string
          readOnly: true
        ended_at:
          type:
          - string
          - 'null'
          format: date-time
          readOnly: true
      required:
      - bridge
      - created_at
      - created_by
      - ended_at
      - id
      - name
      - option
      - plan
      - reason
      - recommended
    AgendaEntry:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        bridge:
          type: integer
          readOnly: true
        kind:
          enum:
          - current
          - detailed
          - structural
          - underwater
          - nstm
          - special
          type: string
          description: |-
            * `current` - Routine inspection
            * `detailed` - Detailed inspection
            * `structural` - Structural investigation
            * `underwater` - Underwater inspection
            * `nstm` - Steel tension member inspection
            * `special` - Special inspection
          x-spec-enum-id: d142dc97d7836505
          readOnly: true
        due:
          type: string
          format: date
          readOnly: true
          description: The earlier of the periodic and the reliability date.
        late_after:
          type: string
          format: date
          readOnly: true
          description: The last day before it is overdue.
        periodic_date:
          type:
          - string
          - 'null'
          format: date
          readOnly: true
          description: By the regime.
        reliability_date:
          type:
          - string
          - 'null'
          format: date
          readOnly: true
          description: The latest that the reliability allows.
        last_inspected:
          type:
          - string
          - 'null'
          format: date
          readOnly: true
        reference:
          type: string
          readOnly: true
        name:
          type: string
          readOnly: true
        status:
          enum:
          - overdue
          - due
          - later
          type: string
          x-spec-enum-id: 6c62fd7a85d757bd
          readOnly: true
          description: |-
            `due` is within 90 days.

            * `overdue` - overdue
            * `due` - due
            * `later` - later
        governed_by:
          enum:
          - regime
          - reliability
          - decision
          type: string
          description: |-
            * `regime` - regime
            * `reliability` - reliability
            * `decision` - decision
          x-spec-enum-id: 538c6f55038c36e6
          readOnly: true
        report_in_progress:
          type: boolean
          readOnly: true
        assignee:
          type:
          - string
          - 'null'
          description: A username.
      required:
      - assignee
      - bridge
      - due
      - governed_by
      - id
      - kind
      - last_inspected
      - late_after
      - name
      - periodic_date
      - reference
      - reliability_date
      - report_in_progress
      - status
    AgendaEntryRequest:
      type: object
      properties:
        assignee:
          type:
          - string
          - 'null'
          minLength: 1
          description: A username.
      required:
      - assignee
    Appraisal:
      properties:
        version:
          type: integer
          readOnly: true
          description: The bridge's.
        load_rating:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 1000
          minimum: 0
          title: Operating rating
          x-unit: t
        inventory_factor:
          anyOf:
          - type: number
          - type: 'null'
          description: For HS20 or HL-93. BLR05.
          maximum: 100
          minimum: 0
          title: Inventory rating factor
        permit_loads:
          description: BLR08.
          enum:
          - ''
          - A
          - B
          - C
          - N
          title: Routine permit loads
          type: string
          x-labels:
            '': Not recorded
            A: 'A: carries all'
            B: 'B: carries some'
            C: 'C: too weak for any'
            N: 'N: none are approved for the route'
        scour_vulnerability:
          description: BAP03. It overrides item 113.
          enum:
          - ''
          - N
          - A
          - B
          - C
          - D
          - '0'
          - E
          - U
          - AB-T
          - BCE-T
          - CD-T
          title: Scour appraisal
          type: string
          x-labels:
            '': Not recorded
            '0': '0: not appraised'
            A: 'A: stable'
            AB-T: 'AB-T: stable, converted'
            B: 'B: stable, with designed countermeasures'
            BCE-T: 'BCE-T: countermeasures, converted'
            C: 'C: scour critical, with temporary countermeasures'
            CD-T: 'CD-T: scour critical, converted'
            D: 'D: scour critical'
            E: 'E: not appraised, with temporary countermeasures'
            N: Not over water
            U: 'U: unknown foundation'
        scour_code:
          enum:
          - ''
          - N
          - U
          - T
          - '9'
          - '8'
          - '7'
          - '6'
          - '5'
          - '4'
          - '3'
          - '2'
          - '1'
          - '0'
          title: Scour by item 113
          type: string
          x-labels:
            '': Not recorded
            '0': '0: failed'
            '1': '1: failure is imminent'
            '2': '2: scour critical, extensive scour seen'
            '3': '3: scour critical by calculation'
            '4': '4: stable, but needs protection'
            '5': '5: stable, scour within the footing'
            '6': '6: not appraised'
            '7': '7: countermeasures installed'
            '8': '8: stable, scour above the footing'
            '9': '9: foundations on dry land'
            N: 'N: not over water'
            T: 'T: tidal, not appraised'
            U: 'U: unknown foundation'
        scour_plan:
          description: 'BAP04. Default: `false`.'
          title: A scour plan of action is in force
          type: boolean
        scour_rating:
          anyOf:
          - type: integer
          - type: 'null'
          description: 0 is failed and 9 excellent. BC11.
          maximum: 9
          minimum: 0
          title: Scour condition
        channel_rating:
          anyOf:
          - type: integer
          - type: 'null'
          description: 0 is failed and 9 excellent. Item 61, BC09.
          maximum: 9
          minimum: 0
          title: Channel condition
        channel_protection_rating:
          anyOf:
          - type: integer
          - type: 'null'
          description: 0 is failed and 9 excellent. BC10. Empty where it has none;
            item 61 includes it.
          maximum: 9
          minimum: 0
          title: Channel protection
        overtopping:
          anyOf:
          - type: integer
          - type: 'null'
          description: 'BAP02: 0 never, 1 once in 100 years, 3 in 26 to 50, 5 in 3
            to 10, 6 more often.'
          maximum: 6
          minimum: 0
          title: Overtopping
        underwater_months:
          anyOf:
          - type: integer
          - type: 'null'
          description: 'Empty: it needs none.'
          maximum: 240
          minimum: 1
          title: Underwater inspection every
          x-unit: months
        underwater_date:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          title: Last underwater inspection
        underwater_rating:
          anyOf:
          - type: integer
          - type: 'null'
          description: 0 is failed and 9 excellent. BC15.
          maximum: 9
          minimum: 0
          title: Underwater condition
        nstm_months:
          anyOf:
          - type: integer
          - type: 'null'
          description: 'Empty: it needs none.'
          maximum: 240
          minimum: 1
          title: Steel tension member inspection every
          x-unit: months
        nstm_date:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          title: Last steel tension member inspection
        nstm_rating:
          anyOf:
          - type: integer
          - type: 'null'
          description: 0 is failed and 9 excellent. BC14.
          maximum: 9
          minimum: 0
          title: Condition of steel tension members
        special_months:
          anyOf:
          - type: integer
          - type: 'null'
          description: 'Empty: it needs none.'
          maximum: 240
          minimum: 1
          title: Special inspection every
          x-unit: months
        special_date:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          title: Last special inspection
        fatigue_details:
          description: BIR02.
          enum:
          - ''
          - Y
          - N
          title: Steel details of category E or E′
          type: string
          x-labels:
            '': Not recorded
            N: 'No'
            Y: 'Yes'
        clearance:
          anyOf:
          - type: number
          - type: 'null'
          description: On the bridge or under it. Items 53 and 54, BH13. 30 m or more
            means no limit.
          maximum: 1000
          minimum: 0
          title: Least clearance over a road
          x-unit: m
        span_codes:
          description: BSP04/BSP06 of every span, such as C01/S01 S02/G02; or items
            44A/44B of the approach spans, such as 1/01.
          maxLength: 200
          title: Materials and types of spans
          type: string
      type: object
      required:
      - version
    AppraisalRequest:
      properties:
        load_rating:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 1000
          minimum: 0
          title: Operating rating
          x-unit: t
        inventory_factor:
          anyOf:
          - type: number
          - type: 'null'
          description: For HS20 or HL-93. BLR05.
          maximum: 100
          minimum: 0
          title: Inventory rating factor
        permit_loads:
          description: BLR08.
          enum:
          - ''
          - A
          - B
          - C
          - N
          title: Routine permit loads
          type: string
          x-labels:
            '': Not recorded
            A: 'A: carries all'
            B: 'B: carries some'
            C: 'C: too weak for any'
            N: 'N: none are approved for the route'
        scour_vulnerability:
          description: BAP03. It overrides item 113.
          enum:
          - ''
          - N
          - A
          - B
          - C
          - D
          - '0'
          - E
          - U
          - AB-T
          - BCE-T
          - CD-T
          title: Scour appraisal
          type: string
          x-labels:
            '': Not recorded
            '0': '0: not appraised'
            A: 'A: stable'
            AB-T: 'AB-T: stable, converted'
            B: 'B: stable, with designed countermeasures'
            BCE-T: 'BCE-T: countermeasures, converted'
            C: 'C: scour critical, with temporary countermeasures'
            CD-T: 'CD-T: scour critical, converted'
            D: 'D: scour critical'
            E: 'E: not appraised, with temporary countermeasures'
            N: Not over water
            U: 'U: unknown foundation'
        scour_code:
          enum:
          - ''
          - N
          - U
          - T
          - '9'
          - '8'
          - '7'
          - '6'
          - '5'
          - '4'
          - '3'
          - '2'
          - '1'
          - '0'
          title: Scour by item 113
          type: string
          x-labels:
            '': Not recorded
            '0': '0: failed'
            '1': '1: failure is imminent'
            '2': '2: scour critical, extensive scour seen'
            '3': '3: scour critical by calculation'
            '4': '4: stable, but needs protection'
            '5': '5: stable, scour within the footing'
            '6': '6: not appraised'
            '7': '7: countermeasures installed'
            '8': '8: stable, scour above the footing'
            '9': '9: foundations on dry land'
            N: 'N: not over water'
            T: 'T: tidal, not appraised'
            U: 'U: unknown foundation'
        scour_plan:
          description: 'BAP04. Default: `false`.'
          title: A scour plan of action is in force
          type: boolean
        scour_rating:
          anyOf:
          - type: integer
          - type: 'null'
          description: 0 is failed and 9 excellent. BC11.
          maximum: 9
          minimum: 0
          title: Scour condition
        channel_rating:
          anyOf:
          - type: integer
          - type: 'null'
          description: 0 is failed and 9 excellent. Item 61, BC09.
          maximum: 9
          minimum: 0
          title: Channel condition
        channel_protection_rating:
          anyOf:
          - type: integer
          - type: 'null'
          description: 0 is failed and 9 excellent. BC10. Empty where it has none;
            item 61 includes it.
          maximum: 9
          minimum: 0
          title: Channel protection
        overtopping:
          anyOf:
          - type: integer
          - type: 'null'
          description: 'BAP02: 0 never, 1 once in 100 years, 3 in 26 to 50, 5 in 3
            to 10, 6 more often.'
          maximum: 6
          minimum: 0
          title: Overtopping
        underwater_months:
          anyOf:
          - type: integer
          - type: 'null'
          description: 'Empty: it needs none.'
          maximum: 240
          minimum: 1
          title: Underwater inspection every
          x-unit: months
        underwater_date:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          title: Last underwater inspection
        underwater_rating:
          anyOf:
          - type: integer
          - type: 'null'
          description: 0 is failed and 9 excellent. BC15.
          maximum: 9
          minimum: 0
          title: Underwater condition
        nstm_months:
          anyOf:
          - type: integer
          - type: 'null'
          description: 'Empty: it needs none.'
          maximum: 240
          minimum: 1
          title: Steel tension member inspection every
          x-unit: months
        nstm_date:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          title: Last steel tension member inspection
        nstm_rating:
          anyOf:
          - type: integer
          - type: 'null'
          description: 0 is failed and 9 excellent. BC14.
          maximum: 9
          minimum: 0
          title: Condition of steel tension members
        special_months:
          anyOf:
          - type: integer
          - type: 'null'
          description: 'Empty: it needs none.'
          maximum: 240
          minimum: 1
          title: Special inspection every
          x-unit: months
        special_date:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          title: Last special inspection
        fatigue_details:
          description: BIR02.
          enum:
          - ''
          - Y
          - N
          title: Steel details of category E or E′
          type: string
          x-labels:
            '': Not recorded
            N: 'No'
            Y: 'Yes'
        clearance:
          anyOf:
          - type: number
          - type: 'null'
          description: On the bridge or under it. Items 53 and 54, BH13. 30 m or more
            means no limit.
          maximum: 1000
          minimum: 0
          title: Least clearance over a road
          x-unit: m
        span_codes:
          description: BSP04/BSP06 of every span, such as C01/S01 S02/G02; or items
            44A/44B of the approach spans, such as 1/01.
          maxLength: 200
          title: Materials and types of spans
          type: string
      type: object
    ApprovalPolicySetting:
      properties:
        version:
          type: integer
          readOnly: true
        second_person:
          title: The approver must not be the author
          type: boolean
          description: 'Default: `false`.'
      type: object
      required:
      - version
    ApprovalPolicySettingRequest:
      properties:
        second_person:
          title: The approver must not be the author
          type: boolean
          description: 'Default: `false`.'
      type: object
    AssessRequest:
      type: object
      properties:
        bridge:
          type: integer
      required:
      - bridge
    Assessment:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        bridge:
          type: integer
        assessed_on:
          type: string
          format: date
        seed:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        program_version:
          type: string
          maxLength: 40
        out_of_date:
          type: boolean
          description: Its inputs have changed, or a later one has replaced it.
        created_at:
          type: string
          format: date-time
        updated_at:
          type: string
          format: date-time
          description: When its verdict, decision or `out_of_date` last changed.
        decision:
          allOf:
          - $ref: '#/components/schemas/Decision'
          readOnly: true
        verdict:
          allOf:
          - $ref: '#/components/schemas/Verdict'
          readOnly: true
          description: Of the latest, the bridge's. No earlier one reassures.
        result:
          description: As `bms assess --json` prints it, less the plan.
        inputs: {}
      required:
      - assessed_on
      - bridge
      - decision
      - id
      - inputs
      - program_version
      - result
      - seed
      - verdict
    AssessmentSummary:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        bridge:
          type: integer
        assessed_on:
          type: string
          format: date
        seed:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        program_version:
          type: string
          maxLength: 40
        out_of_date:
          type: boolean
          description: Its inputs have changed, or a later one has replaced it.
        created_at:
          type: string
          format: date-time
        updated_at:
          type: string
          format: date-time
          description: When its verdict, decision or `out_of_date` last changed.
        decision:
          allOf:
          - $ref: '#/components/schemas/Decision'
          readOnly: true
        verdict:
          allOf:
          - $ref: '#/components/schemas/Verdict'
          readOnly: true
          description: Of the latest, the bridge's. No earlier one reassures.
      required:
      - assessed_on
      - bridge
      - decision
      - id
      - program_version
      - seed
      - verdict
    Bridge:
      properties:
        id:
          type: integer
          readOnly: true
        version:
          type: integer
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        verdict:
          allOf:
          - $ref: '#/components/schemas/Verdict'
          readOnly: true
        source:
          type: string
          readOnly: true
        archived:
          type: boolean
          readOnly: true
        condition:
          enum:
          - good
          - fair
          - poor
          - null
          type:
          - string
          - 'null'
          description: |-
            * `good` - good
            * `fair` - fair
            * `poor` - poor
          x-spec-enum-id: 976ccb72c403f086
          readOnly: true
        condition_rating:
          type:
          - integer
          - 'null'
          readOnly: true
        load_rating:
          type:
          - number
          - 'null'
          format: double
          readOnly: true
          description: Tonnes.
        screening_risk:
          type:
          - number
          - 'null'
          format: double
          readOnly: true
          description: Screening only; not an assessment.
        reliability_index:
          type:
          - number
          - 'null'
          format: double
          readOnly: true
          description: At the date of the latest assessment.
        below_target_year:
          type:
          - integer
          - 'null'
          readOnly: true
        reliability_out_of_date:
          type: boolean
          readOnly: true
        reference:
          maxLength: 80
          minLength: 1
          title: Bridge number
          type: string
        name:
          maxLength: 200
          title: Name
          type: string
        notes:
          maxLength: 5000
          title: Notes
          type: string
        example:
          title: This is an example, not a real record
          type: boolean
          description: 'Default: `false`.'
        assumptions:
          description: 'The defaults for all that you do not enter. The papers'' are
            for repeating their examples, and overrate real bridges. Default: `"calibrated"`.'
          enum:
          - calibrated
          - papers
          title: Assumptions
          type: string
          x-labels:
            calibrated: True to real bridges
            papers: As in the published papers
        site:
          $ref: '#/components/schemas/SpecSite'
        design:
          $ref: '#/components/schemas/SpecDesign'
        budget:
          $ref: '#/components/schemas/SpecBudget'
        traffic:
          $ref: '#/components/schemas/SpecTraffic'
        strength:
          $ref: '#/components/schemas/SpecStrength'
        load:
          $ref: '#/components/schemas/SpecLoad'
        deterioration:
          $ref: '#/components/schemas/SpecDeterioration'
        costs:
          $ref: '#/components/schemas/SpecCostFactors'
          title: Cost factors
        targets:
          $ref: '#/components/schemas/SpecTargets'
        rating:
          $ref: '#/components/schemas/SpecRatingChoices'
          title: Load rating
        provenance:
          items:
            $ref: '#/components/schemas/SpecProvenance'
          maxItems: 200
          title: Where the values came from
          type: array
      required:
      - archived
      - below_target_year
      - condition
      - condition_rating
      - id
      - load_rating
      - reliability_index
      - reliability_out_of_date
      - screening_risk
      - source
      - updated_at
      - verdict
      - version
      - reference
      type: object
    BridgeFile:
      description: One bridge with its cross-sections, inspections and works.
      properties:
        bridge:
          $ref: '#/components/schemas/SpecBridgeSpec'
          title: Bridge
        sections:
          items:
            discriminator:
              mapping:
                beam: '#/components/schemas/SpecBeam'
                box_girder: '#/components/schemas/SpecBoxGirder'
                column: '#/components/schemas/SpecColumn'
                culvert: '#/components/schemas/SpecCulvert'
                prestressed_girder: '#/components/schemas/SpecPrestressedGirder'
                slab: '#/components/schemas/SpecSlab'
                slab_strip: '#/components/schemas/SpecSlabStrip'
              propertyName: kind
            oneOf:
            - $ref: '#/components/schemas/SpecSlabStrip'
            - $ref: '#/components/schemas/SpecSlab'
            - $ref: '#/components/schemas/SpecBeam'
            - $ref: '#/components/schemas/SpecPrestressedGirder'
            - $ref: '#/components/schemas/SpecCulvert'
            - $ref: '#/components/schemas/SpecColumn'
            - $ref: '#/components/schemas/SpecBoxGirder'
          maxItems: 500
          title: Cross-sections
          type: array
        inspections:
          items:
            $ref: '#/components/schemas/SpecInspectionSpec'
          maxItems: 1000
          title: Inspections
          type: array
        works:
          items:
            $ref: '#/components/schemas/SpecWorkSpec'
          maxItems: 500
          title: Works
          type: array
        regime:
          $ref: '#/components/schemas/SpecRegime'
          title: Inspection regime
        closed_defects:
          additionalProperties:
            format: date
            type: string
          description: The date of closing, by the defect's key.
          title: Defects closed in the office
          type: object
        rules:
          $ref: '#/components/schemas/SpecDecisionRules'
          title: Rules that call for a structural investigation
        inventory:
          $ref: '#/components/schemas/SpecInventory'
        imported_elements:
          items:
            $ref: '#/components/schemas/SpecImportedElements'
          title: Imported element states
          type: array
        element_catalogue:
          $ref: '#/components/schemas/SpecElementCatalogue'
          title: The owner's own elements
        format:
          const: bms-bridge
          title: Format
          type: string
        version:
          const: 1
          title: Version of the format
          type: integer
        assessed_on:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          description: For `bms assess`. Empty means today.
          title: Date of the assessment
        seed:
          anyOf:
          - type: integer
          - type: 'null'
          description: For `bms assess`.
          maximum: 2147483647
          minimum: 0
          title: Seed
      required:
      - bridge
      - format
      - version
      type: object
    BridgeFileRequest:
      description: One bridge with its cross-sections, inspections and works.
      properties:
        bridge:
          $ref: '#/components/schemas/SpecBridgeSpec'
          title: Bridge
        sections:
          items:
            discriminator:
              mapping:
                beam: '#/components/schemas/SpecBeam'
                box_girder: '#/components/schemas/SpecBoxGirder'
                column: '#/components/schemas/SpecColumn'
                culvert: '#/components/schemas/SpecCulvert'
                prestressed_girder: '#/components/schemas/SpecPrestressedGirder'
                slab: '#/components/schemas/SpecSlab'
                slab_strip: '#/components/schemas/SpecSlabStrip'
              propertyName: kind
            oneOf:
            - $ref: '#/components/schemas/SpecSlabStrip'
            - $ref: '#/components/schemas/SpecSlab'
            - $ref: '#/components/schemas/SpecBeam'
            - $ref: '#/components/schemas/SpecPrestressedGirder'
            - $ref: '#/components/schemas/SpecCulvert'
            - $ref: '#/components/schemas/SpecColumn'
            - $ref: '#/components/schemas/SpecBoxGirder'
          maxItems: 500
          title: Cross-sections
          type: array
        inspections:
          items:
            $ref: '#/components/schemas/SpecInspectionSpec'
          maxItems: 1000
          title: Inspections
          type: array
        works:
          items:
            $ref: '#/components/schemas/SpecWorkSpec'
          maxItems: 500
          title: Works
          type: array
        regime:
          $ref: '#/components/schemas/SpecRegime'
          title: Inspection regime
        closed_defects:
          additionalProperties:
            format: date
            type: string
          description: The date of closing, by the defect's key.
          title: Defects closed in the office
          type: object
        rules:
          $ref: '#/components/schemas/SpecDecisionRules'
          title: Rules that call for a structural investigation
        inventory:
          $ref: '#/components/schemas/SpecInventory'
        imported_elements:
          items:
            $ref: '#/components/schemas/SpecImportedElements'
          title: Imported element states
          type: array
        element_catalogue:
          $ref: '#/components/schemas/SpecElementCatalogue'
          title: The owner's own elements
        format:
          const: bms-bridge
          title: Format
          type: string
        version:
          const: 1
          title: Version of the format
          type: integer
        assessed_on:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          description: For `bms assess`. Empty means today.
          title: Date of the assessment
        seed:
          anyOf:
          - type: integer
          - type: 'null'
          description: For `bms assess`.
          maximum: 2147483647
          minimum: 0
          title: Seed
      required:
      - bridge
      - format
      - version
      type: object
    BridgePhoto:
      type: object
      properties:
        bridge:
          type: integer
        caption:
          type: string
          maxLength: 200
        width:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        height:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        url:
          type: string
          readOnly: true
      required:
      - bridge
      - height
      - url
      - width
    BridgePhotoChoiceRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
          description: JPEG, HEIC, PNG or WebP, up to 25 MB.
        photo:
          type: integer
          description: Or a photo of its inspections.
        caption:
          type: string
          maxLength: 200
    BridgeRegime:
      properties:
        in_force:
          properties:
            name:
              maxLength: 80
              minLength: 1
              title: Name
              type: string
            current_months:
              maximum: 240
              minimum: 1
              title: Routine inspection every
              type: integer
              x-unit: months
            detailed_months:
              anyOf:
              - type: integer
              - type: 'null'
              description: It replaces the routine one. Empty means that there are
                none.
              maximum: 480
              minimum: 1
              title: Detailed inspection every
              x-unit: months
            shorter:
              items:
                $ref: '#/components/schemas/SpecShorterInterval'
              maxItems: 10
              title: Shorter intervals
              type: array
            tolerance:
              enum:
              - none
              - us
              title: Overdue
              type: string
              x-labels:
                none: The day after the due date
                us: 3 months after the due month, or 2 for intervals under 24 months
              description: 'Default: `"none"`.'
          required:
          - name
          - current_months
          title: Regime
          type: object
          readOnly: true
        shortened:
          type: string
          readOnly: true
          description: Why the US regulation allows less than the chosen interval.
        outlook:
          type: array
          items:
            $ref: '#/components/schemas/_Coming'
          readOnly: true
          description: The next five, if each is done when due.
        regime:
          description: Its code. Empty means the site's default.
          maxLength: 200
          title: Regime
          type: string
        interval:
          anyOf:
          - type: integer
          - type: 'null'
          description: Replaces the regime's usual interval for this bridge alone.
          maximum: 240
          minimum: 1
          title: Own interval
          x-unit: months
      type: object
      required:
      - in_force
      - outlook
      - shortened
    BridgeRegimeRequest:
      properties:
        regime:
          description: Its code. Empty means the site's default.
          maxLength: 200
          title: Regime
          type: string
        interval:
          anyOf:
          - type: integer
          - type: 'null'
          description: Replaces the regime's usual interval for this bridge alone.
          maximum: 240
          minimum: 1
          title: Own interval
          x-unit: months
      type: object
    BridgeRequest:
      properties:
        reference:
          maxLength: 80
          minLength: 1
          title: Bridge number
          type: string
        name:
          maxLength: 200
          title: Name
          type: string
        notes:
          maxLength: 5000
          title: Notes
          type: string
        example:
          title: This is an example, not a real record
          type: boolean
          description: 'Default: `false`.'
        assumptions:
          description: 'The defaults for all that you do not enter. The papers'' are
            for repeating their examples, and overrate real bridges. Default: `"calibrated"`.'
          enum:
          - calibrated
          - papers
          title: Assumptions
          type: string
          x-labels:
            calibrated: True to real bridges
            papers: As in the published papers
        site:
          $ref: '#/components/schemas/SpecSite'
        design:
          $ref: '#/components/schemas/SpecDesign'
        budget:
          $ref: '#/components/schemas/SpecBudget'
        traffic:
          $ref: '#/components/schemas/SpecTraffic'
        strength:
          $ref: '#/components/schemas/SpecStrength'
        load:
          $ref: '#/components/schemas/SpecLoad'
        deterioration:
          $ref: '#/components/schemas/SpecDeterioration'
        costs:
          $ref: '#/components/schemas/SpecCostFactors'
          title: Cost factors
        targets:
          $ref: '#/components/schemas/SpecTargets'
        rating:
          $ref: '#/components/schemas/SpecRatingChoices'
          title: Load rating
        provenance:
          items:
            $ref: '#/components/schemas/SpecProvenance'
          maxItems: 200
          title: Where the values came from
          type: array
      required:
      - reference
      type: object
    BulkAnswer:
      type: object
      properties:
        count:
          type: integer
          description: The bridges chosen.
        outcome:
          oneOf:
          - $ref: '#/components/schemas/BulkOutcome'
          - type: 'null'
        job:
          oneOf:
          - $ref: '#/components/schemas/Job'
          - type: 'null'
          description: For over 50. Its `result` is the outcome.
      required:
      - count
      - job
      - outcome
    BulkOutcome:
      type: object
      properties:
        changed:
          type: integer
        unchanged:
          type: integer
        refused:
          type: integer
        refusals:
          type: array
          items:
            $ref: '#/components/schemas/_Refusal'
          description: The first 200.
      required:
      - changed
      - refusals
      - refused
      - unchanged
    BulkRequestRequest:
      type: object
      properties:
        bridges:
          type: array
          items:
            type: integer
            maximum: 4611686018427387904
            minimum: 1
            format: int64
          description: Their ids. Give these or `filters`.
          maxItems: 50000
        filters:
          type: object
          additionalProperties:
            type: string
            minLength: 1
          description: Those of the map, such as `district`. `{}` is all that are
            not archived.
        change:
          description: What is null or left out stays as it is. Empty text clears
            a value.
          properties:
            assignee:
              anyOf:
              - maxLength: 200
                type: string
              - type: 'null'
              description: A username. It holds for every inspection on a bridge's
                agenda.
              title: Inspector
            regime:
              anyOf:
              - maxLength: 200
                type: string
              - type: 'null'
              description: Its code. Empty means the site's default.
              title: Inspection regime
            interval:
              anyOf:
              - type: integer
              - type: 'null'
              description: 0 restores the regime's own.
              maximum: 240
              minimum: 0
              title: Own interval
              x-unit: months
            organisation:
              anyOf:
              - maxLength: 200
                type: string
              - type: 'null'
              title: Organisation
            district:
              anyOf:
              - maxLength: 200
                type: string
              - type: 'null'
              title: District
            road:
              anyOf:
              - maxLength: 200
                type: string
              - type: 'null'
              title: Carries
            material:
              anyOf:
              - enum:
                - reinforced_concrete
                - prestressed_concrete
                - steel
                - timber
                - masonry
                - other
                type: string
              - type: 'null'
              title: Material
            structure_type:
              anyOf:
              - maxLength: 200
                type: string
              - type: 'null'
              title: Type of structure
            design_load:
              anyOf:
              - maxLength: 200
                type: string
              - type: 'null'
              title: Design load
            scour_plan:
              anyOf:
              - type: boolean
              - type: 'null'
              title: Scour plan of action
            archived:
              anyOf:
              - type: boolean
              - type: 'null'
              title: Archived
          title: BulkChange
          type: object
        dry_run:
          type: boolean
          description: 'Only check it, and count. Default: `false`.'
      required:
      - change
    Cause:
      properties:
        version:
          type: integer
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        group:
          type: string
          readOnly: true
        origin:
          enum:
          - shipped
          - edited
          - own
          type: string
          readOnly: true
          description: What is `shipped` is a model-labelled reconstruction, to be
            reviewed.
        correlated:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/_ByCorrelation'
          readOnly: true
          description: For each other kind of entry, those of high and low correlation,
            by name. A defect's are in order of likelihood.
        code:
          pattern: ^[ACMR]_[A-Z][0-9]{2,3}$
          title: Code
          type: string
        name:
          maxLength: 200
          title: Name
          type: string
        description:
          maxLength: 5000
          title: Description
          type: string
        synonyms:
          description: What people may type to find it.
          items:
            maxLength: 5000
            type: string
          title: Other words for it
          type: array
        reviewed:
          title: Reviewed by the owner's engineers
          type: boolean
          description: 'Default: `false`.'
        methods:
          description: Code to `high` or `low`. A code that is absent, or `none`,
            has no correlation.
          patternProperties:
            ^[ACMR]_[A-Z][0-9]{2,3}$:
              enum:
              - high
              - low
              - none
              type: string
          title: Methods that confirm it
          type: object
      required:
      - correlated
      - group
      - origin
      - updated_at
      - version
      - code
      - name
      type: object
    CauseRequest:
      properties:
        code:
          pattern: ^[ACMR]_[A-Z][0-9]{2,3}$
          title: Code
          type: string
        name:
          maxLength: 200
          title: Name
          type: string
        description:
          maxLength: 5000
          title: Description
          type: string
        synonyms:
          description: What people may type to find it.
          items:
            maxLength: 5000
            type: string
          title: Other words for it
          type: array
        reviewed:
          title: Reviewed by the owner's engineers
          type: boolean
          description: 'Default: `false`.'
        methods:
          description: Code to `high` or `low`. A code that is absent, or `none`,
            has no correlation.
          patternProperties:
            ^[ACMR]_[A-Z][0-9]{2,3}$:
              enum:
              - high
              - low
              - none
              type: string
          title: Methods that confirm it
          type: object
      required:
      - code
      - name
      type: object
    Change:
      type: object
      properties:
        at:
          type: string
          format: date-time
        user:
          type: string
        action:
          enum:
          - added
          - changed
          - removed
          type: string
          description: |-
            * `added` - added
            * `changed` - changed
            * `removed` - removed
          x-spec-enum-id: 57d6640e0ca36ceb
        record:
          type: string
        record_id:
          type: integer
        changes:
          type: array
          items:
            $ref: '#/components/schemas/_FieldChange'
      required:
      - action
      - at
      - changes
      - record
      - record_id
      - user
    ChlorideFits:
      type: object
      properties:
        profiles:
          type: array
          items:
            $ref: '#/components/schemas/ChlorideProfile'
        notes:
          type: array
          items:
            type: string
          description: What was assumed or left out in reading the file.
      required:
      - notes
      - profiles
    ChlorideProfile:
      type: object
      properties:
        core:
          type: string
        place:
          type: string
          description: Its bridge or cross-section.
        diffusion:
          type:
          - number
          - 'null'
          format: double
          description: mm²/year. The numbers are null where `reason` says why there
            is no fit.
        diffusion_error:
          type:
          - number
          - 'null'
          format: double
          description: One standard error, in mm²/year.
        diffusion_m2_s:
          type:
          - number
          - 'null'
          format: double
          description: m²/s
        surface:
          type:
          - number
          - 'null'
          format: double
          description: In `unit`.
        background:
          type:
          - number
          - 'null'
          format: double
          description: In `unit`.
        r_squared:
          type:
          - number
          - 'null'
          format: double
          description: The share of the slices' variance that the curve explains.
        age:
          type:
          - number
          - 'null'
          format: double
          description: years
        unit:
          type:
          - string
          - 'null'
        reason:
          type:
          - string
          - 'null'
        warnings:
          type: array
          items:
            type: string
          description: Why the fit should be used with care.
        slices:
          type: array
          items:
            $ref: '#/components/schemas/_ChlorideSlice'
      required:
      - age
      - background
      - core
      - diffusion
      - diffusion_error
      - diffusion_m2_s
      - place
      - r_squared
      - reason
      - slices
      - surface
      - unit
      - warnings
    ChlorideTableRequest:
      properties:
        file:
          type: string
          format: binary
          description: CSV, XLSX or XLS, of at most 5 MB.
        sheet:
          description: Of a workbook that has several.
          maxLength: 200
          title: Sheet
          type: string
        decimal:
          anyOf:
          - enum:
            - point
            - comma
            type: string
          - type: 'null'
          description: Only where 1,234 could be read in two ways.
          title: Decimal mark
        length_unit:
          anyOf:
          - enum:
            - mm
            - cm
            - m
            - in
            type: string
          - type: 'null'
          title: Unit of depths and sizes
          x-labels:
            cm: cm
            in: inches
            m: m
            mm: mm
          x-us:
            default: in
        chloride_unit:
          anyOf:
          - enum:
            - percent_cement
            - percent_concrete
            - kg_per_m3
            - lb_per_yd3
            - ppm
            type: string
          - type: 'null'
          title: Unit of chlorides
          x-labels:
            kg_per_m3: kg/m³
            lb_per_yd3: lb/yd³
            percent_cement: '% of cement'
            percent_concrete: '% of concrete'
            ppm: ppm of concrete
        age:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 200
          minimum: 0.01
          title: Age when sampled
          x-unit: years
        background:
          anyOf:
          - type: number
          - type: 'null'
          description: In the unit of the chlorides. Empty means that it is fitted.
          maximum: 25000
          minimum: 0
          title: Background content
      type: object
      required:
      - file
    ChoiceRequest:
      type: object
      properties:
        option:
          type: string
          minLength: 1
          description: An option's `key`.
        reason:
          type: string
      required:
      - option
    ClosingRequest:
      properties:
        note:
          maxLength: 5000
          title: What was done
          type: string
        date:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          description: Empty means today.
          title: Dealt with on
      required:
      - note
      type: object
    ColumnSample:
      type: object
      properties:
        cell:
          type: string
        stored:
          type: string
      required:
      - cell
      - stored
    CompletionRequest:
      properties:
        date:
          format: date
          title: Finished on
          type: string
        cost:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 10000000000000.0
          minimum: 0
          title: Real cost
          x-unit: money
        notes:
          maxLength: 5000
          title: Notes
          type: string
      required:
      - date
      type: object
    ComponentForecast:
      type: object
      properties:
        pairs:
          type: integer
          description: Pairs of ratings behind it; 0 means the default.
        poor_from:
          type:
          - integer
          - 'null'
          description: More likely than not.
        years:
          type: array
          items:
            $ref: '#/components/schemas/ForecastYear'
      required:
      - pairs
      - poor_from
      - years
    ConditionForecast:
      type: object
      properties:
        pairs:
          type: integer
          description: Pairs of ratings behind it; 0 means the default.
        poor_from:
          type:
          - integer
          - 'null'
          description: More likely than not.
        years:
          type: array
          items:
            $ref: '#/components/schemas/ForecastYear'
        components:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/ComponentForecast'
          description: The same for each rated component.
      required:
      - components
      - pairs
      - poor_from
      - years
    ConditionModel:
      type: object
      properties:
        organisation:
          type: string
          maxLength: 200
        pairs:
          type: integer
          maximum: 9223372036854775807
          minimum: -9223372036854775808
          format: int64
          description: Pairs of successive ratings that it was fitted to.
        falls:
          type: integer
          maximum: 9223372036854775807
          minimum: -9223372036854775808
          format: int64
        fitted_on:
          type: string
          format: date
        mean_years:
          type: array
          items:
            type: number
            format: double
          readOnly: true
          description: At ratings 1 to 9, for a concrete bridge of 40 years with 1,000
            vehicles a day.
      required:
      - falls
      - fitted_on
      - mean_years
      - pairs
    CurrencySetting:
      properties:
        version:
          type: integer
          readOnly: true
        code:
          description: 'Three capital letters, such as EUR, GBP or USD. Default: `"EUR"`.'
          pattern: ^[A-Z]{3}$
          title: Currency
          type: string
      type: object
      required:
      - version
    CurrencySettingRequest:
      properties:
        code:
          description: 'Three capital letters, such as EUR, GBP or USD. Default: `"EUR"`.'
          pattern: ^[A-Z]{3}$
          title: Currency
          type: string
      type: object
    Decision:
      type: object
      properties:
        structural_assessment:
          type: boolean
        reasons:
          type: array
          items:
            type: string
        overruled:
          type: boolean
        due:
          type:
          - string
          - 'null'
          format: date
        next_inspection:
          type: string
          format: date
        beta_now:
          type: number
          format: double
        beta_at_next_inspection:
          type: number
          format: double
        target_reached_on:
          type:
          - string
          - 'null'
          format: date
      required:
      - beta_at_next_inspection
      - beta_now
      - due
      - next_inspection
      - overruled
      - reasons
      - structural_assessment
      - target_reached_on
    DecisionRulesSetting:
      properties:
        version:
          type: integer
          readOnly: true
        rules:
          items:
            $ref: '#/components/schemas/SpecDefectRule'
          maxItems: 200
          title: Rules
          type: array
          description: 'Default: `[{"reason": "Steel has been lost", "defects": ["A_D05"],
            "together": true, "stability": "B", "points": 0, "cleared_by": "new_bars"},
            {"reason": "A bar is broken", "defects": ["A_D06"], "together": true,
            "stability": "B", "points": 0, "cleared_by": "new_bars"}, {"reason": "A
            tendon is broken", "defects": ["A_D07"], "together": true, "stability":
            "C", "points": 0, "cleared_by": "replacement"}, {"reason": "Shear failure
            gives little warning", "defects": ["A_C12"], "together": true, "stability":
            "B", "points": 0, "cleared_by": "replacement"}, {"reason": "Concrete is
            being crushed", "defects": ["A_C08"], "together": true, "stability": "B",
            "points": 0, "cleared_by": "replacement"}, {"reason": "A column is out
            of plumb", "defects": ["A_A03"], "together": true, "stability": "B", "points":
            0, "cleared_by": "replacement"}, {"reason": "The index does not cover
            scour", "defects": ["A_B01"], "together": true, "stability": "A", "points":
            0, "cleared_by": "replacement"}, {"reason": "The index does not cover
            settlement", "defects": ["A_B02"], "together": true, "stability": "A",
            "points": 0, "cleared_by": "replacement"}, {"reason": "Deflection with
            bending cracks points to overload", "defects": ["A_A01", "A_C11"], "together":
            false, "stability": "C", "points": 0, "cleared_by": "replacement"}, {"reason":
            "Corroding bars have lost their cover and so their bond", "defects": ["A_D04",
            "A_C07"], "together": true, "stability": "A", "points": 0, "cleared_by":
            "new_cover"}, {"reason": "Rust with a crack along the bar points to advanced
            corrosion", "defects": ["A_C01", "A_C13"], "together": true, "stability":
            "A", "points": 0, "cleared_by": "new_cover"}, {"reason": "A main element
            has a defect of high priority", "defects": [], "together": true, "stability":
            "A", "points": 80, "cleared_by": "replacement"}]`.'
      type: object
      required:
      - version
    DecisionRulesSettingRequest:
      properties:
        rules:
          items:
            $ref: '#/components/schemas/SpecDefectRule'
          maxItems: 200
          title: Rules
          type: array
          description: 'Default: `[{"reason": "Steel has been lost", "defects": ["A_D05"],
            "together": true, "stability": "B", "points": 0, "cleared_by": "new_bars"},
            {"reason": "A bar is broken", "defects": ["A_D06"], "together": true,
            "stability": "B", "points": 0, "cleared_by": "new_bars"}, {"reason": "A
            tendon is broken", "defects": ["A_D07"], "together": true, "stability":
            "C", "points": 0, "cleared_by": "replacement"}, {"reason": "Shear failure
            gives little warning", "defects": ["A_C12"], "together": true, "stability":
            "B", "points": 0, "cleared_by": "replacement"}, {"reason": "Concrete is
            being crushed", "defects": ["A_C08"], "together": true, "stability": "B",
            "points": 0, "cleared_by": "replacement"}, {"reason": "A column is out
            of plumb", "defects": ["A_A03"], "together": true, "stability": "B", "points":
            0, "cleared_by": "replacement"}, {"reason": "The index does not cover
            scour", "defects": ["A_B01"], "together": true, "stability": "A", "points":
            0, "cleared_by": "replacement"}, {"reason": "The index does not cover
            settlement", "defects": ["A_B02"], "together": true, "stability": "A",
            "points": 0, "cleared_by": "replacement"}, {"reason": "Deflection with
            bending cracks points to overload", "defects": ["A_A01", "A_C11"], "together":
            false, "stability": "C", "points": 0, "cleared_by": "replacement"}, {"reason":
            "Corroding bars have lost their cover and so their bond", "defects": ["A_D04",
            "A_C07"], "together": true, "stability": "A", "points": 0, "cleared_by":
            "new_cover"}, {"reason": "Rust with a crack along the bar points to advanced
            corrosion", "defects": ["A_C01", "A_C13"], "together": true, "stability":
            "A", "points": 0, "cleared_by": "new_cover"}, {"reason": "A main element
            has a defect of high priority", "defects": [], "together": true, "stability":
            "A", "points": 80, "cleared_by": "replacement"}]`.'
      type: object
    DefectType:
      properties:
        version:
          type: integer
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        group:
          type: string
          readOnly: true
        origin:
          enum:
          - shipped
          - edited
          - own
          type: string
          readOnly: true
          description: What is `shipped` is a model-labelled reconstruction, to be
            reviewed.
        correlated:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/_ByCorrelation'
          readOnly: true
          description: For each other kind of entry, those of high and low correlation,
            by name. A defect's are in order of likelihood.
        coverage:
          enum:
          - covered
          - not_covered
          - no_effect
          type: string
          x-spec-enum-id: e1d139d398fe3f61
          readOnly: true
          description: |-
            Whether the reliability model covers it. `no_effect` takes no strength away.

            * `covered` - covered
            * `not_covered` - not_covered
            * `no_effect` - no_effect
        coverage_note:
          type: string
          readOnly: true
        associated_defects:
          type: array
          items:
            $ref: '#/components/schemas/_Association'
          readOnly: true
          description: The 20 that share most causes with it, strongest first.
        own_measure:
          type: integer
          readOnly: true
          description: The measure of the defect with itself, as a scale for the others.
        code:
          pattern: ^[ACMR]_[A-Z][0-9]{2,3}$
          title: Code
          type: string
        name:
          maxLength: 200
          title: Name
          type: string
        description:
          maxLength: 5000
          title: Description
          type: string
        synonyms:
          description: What people may type to find it.
          items:
            maxLength: 5000
            type: string
          title: Other words for it
          type: array
        reviewed:
          title: Reviewed by the owner's engineers
          type: boolean
          description: 'Default: `false`.'
        treatment:
          enum:
          - maintenance
          - structural
          title: Usually needs
          type: string
          x-labels:
            maintenance: Maintenance
            structural: Structural repair
          description: 'Default: `"maintenance"`.'
        causes:
          description: Code to `high` or `low`. A code that is absent, or `none`,
            has no correlation.
          patternProperties:
            ^[ACMR]_[A-Z][0-9]{2,3}$:
              enum:
              - high
              - low
              - none
              type: string
          title: Probable causes
          type: object
        methods:
          description: Code to `high` or `low`. A code that is absent, or `none`,
            has no correlation.
          patternProperties:
            ^[ACMR]_[A-Z][0-9]{2,3}$:
              enum:
              - high
              - low
              - none
              type: string
          title: Diagnostic methods
          type: object
        techniques:
          description: Code to `high` or `low`. A code that is absent, or `none`,
            has no correlation.
          patternProperties:
            ^[ACMR]_[A-Z][0-9]{2,3}$:
              enum:
              - high
              - low
              - none
              type: string
          title: Repair techniques
          type: object
      required:
      - associated_defects
      - correlated
      - coverage
      - coverage_note
      - group
      - origin
      - own_measure
      - updated_at
      - version
      - code
      - name
      type: object
    DefectTypeRequest:
      properties:
        code:
          pattern: ^[ACMR]_[A-Z][0-9]{2,3}$
          title: Code
          type: string
        name:
          maxLength: 200
          title: Name
          type: string
        description:
          maxLength: 5000
          title: Description
          type: string
        synonyms:
          description: What people may type to find it.
          items:
            maxLength: 5000
            type: string
          title: Other words for it
          type: array
        reviewed:
          title: Reviewed by the owner's engineers
          type: boolean
          description: 'Default: `false`.'
        treatment:
          enum:
          - maintenance
          - structural
          title: Usually needs
          type: string
          x-labels:
            maintenance: Maintenance
            structural: Structural repair
          description: 'Default: `"maintenance"`.'
        causes:
          description: Code to `high` or `low`. A code that is absent, or `none`,
            has no correlation.
          patternProperties:
            ^[ACMR]_[A-Z][0-9]{2,3}$:
              enum:
              - high
              - low
              - none
              type: string
          title: Probable causes
          type: object
        methods:
          description: Code to `high` or `low`. A code that is absent, or `none`,
            has no correlation.
          patternProperties:
            ^[ACMR]_[A-Z][0-9]{2,3}$:
              enum:
              - high
              - low
              - none
              type: string
          title: Diagnostic methods
          type: object
        techniques:
          description: Code to `high` or `low`. A code that is absent, or `none`,
            has no correlation.
          patternProperties:
            ^[ACMR]_[A-Z][0-9]{2,3}$:
              enum:
              - high
              - low
              - none
              type: string
          title: Repair techniques
          type: object
      required:
      - code
      - name
      type: object
    Deletion:
      type: object
      properties:
        id:
          type: integer
          description: The id that the record had.
        bridge:
          type: integer
        deleted_at:
          type: string
          format: date-time
      required:
      - bridge
      - deleted_at
      - id
    Demo:
      type: object
      properties:
        bridges:
          type: integer
          description: How many were loaded, or removed.
      required:
      - bridges
    Diagnosis:
      type: object
      properties:
        defects:
          items:
            type: string
          type: array
        causes:
          items:
            $ref: '#/components/schemas/SpecCommonCause'
          type: array
          description: The likeliest first.
        tests:
          items:
            $ref: '#/components/schemas/SpecDiscriminatingTest'
          type: array
          description: The most telling first.
        unexplained:
          items:
            type: string
          type: array
          description: Defects that share no cause with another.
        notice:
          type: string
      required:
      - causes
      - defects
      - notice
      - tests
      - unexplained
    Digest:
      properties:
        digest:
          enum:
          - none
          - mine
          - all
          title: Daily email
          type: string
          x-labels:
            all: All that I can see
            mine: What is assigned to me
            none: None
          description: 'Default: `"none"`.'
      type: object
    DigestRequest:
      properties:
        digest:
          enum:
          - none
          - mine
          - all
          title: Daily email
          type: string
          x-labels:
            all: All that I can see
            mine: What is assigned to me
            none: None
          description: 'Default: `"none"`.'
      type: object
    Document:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        version:
          type: integer
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        title:
          type: string
          maxLength: 200
        kind:
          enum:
          - drawing
          - rating
          - letter
          - report
          - other
          type: string
          description: |-
            * `drawing` - Drawing
            * `rating` - Load rating
            * `letter` - Letter
            * `report` - Report
            * `other` - Other
          x-spec-enum-id: ea2b3ccbbeb44731
        issued:
          type:
          - string
          - 'null'
          format: date
          description: The date on the document.
        added_by:
          type:
          - string
          - 'null'
          readOnly: true
        url:
          type: string
          readOnly: true
        bridge:
          type: integer
          readOnly: true
        filename:
          type: string
          readOnly: true
          description: The name that a download gets.
        format:
          type: string
          readOnly: true
          description: Found from its content.
        size:
          type: integer
          readOnly: true
          description: Bytes.
        sha256:
          type: string
          readOnly: true
        added_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - added_at
      - added_by
      - bridge
      - filename
      - format
      - id
      - sha256
      - size
      - title
      - updated_at
      - url
      - version
    DocumentRequest:
      type: object
      properties:
        title:
          type: string
          minLength: 1
          maxLength: 200
        kind:
          enum:
          - drawing
          - rating
          - letter
          - report
          - other
          type: string
          description: |-
            * `drawing` - Drawing
            * `rating` - Load rating
            * `letter` - Letter
            * `report` - Report
            * `other` - Other
          x-spec-enum-id: ea2b3ccbbeb44731
        issued:
          type:
          - string
          - 'null'
          format: date
          description: The date on the document.
      required:
      - title
    DocumentUploadRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
          description: PDF; JPEG, PNG, HEIC, WebP or TIFF; DWG or DXF; Word, Excel,
            PowerPoint or OpenDocument without macros; text or CSV. Up to 100 MB.
        title:
          type: string
          description: If empty, the file's name.
          maxLength: 200
        kind:
          enum:
          - drawing
          - rating
          - letter
          - report
          - other
          type: string
          description: |-
            * `drawing` - Drawing
            * `rating` - Load rating
            * `letter` - Letter
            * `report` - Report
            * `other` - Other Default: `"other"`.
          x-spec-enum-id: ea2b3ccbbeb44731
        issued:
          type: string
          format: date
          description: The date on the document.
      required:
      - file
    ElementCatalogueSetting:
      description: What an owner adds to the national elements.
      properties:
        version:
          type: integer
          readOnly: true
        metric:
          description: 'Otherwise in feet. Elements already on record keep their unit.
            Default: `false`.'
          title: Measure the national elements in m and m²
          type: boolean
        elements:
          items:
            $ref: '#/components/schemas/SpecElementType'
          maxItems: 1000
          title: Own elements
          type: array
        defects:
          items:
            $ref: '#/components/schemas/SpecElementDefectType'
          maxItems: 1000
          title: Own defects
          type: array
      type: object
      required:
      - version
    ElementCatalogueSettingRequest:
      description: What an owner adds to the national elements.
      properties:
        metric:
          description: 'Otherwise in feet. Elements already on record keep their unit.
            Default: `false`.'
          title: Measure the national elements in m and m²
          type: boolean
        elements:
          items:
            $ref: '#/components/schemas/SpecElementType'
          maxItems: 1000
          title: Own elements
          type: array
        defects:
          items:
            $ref: '#/components/schemas/SpecElementDefectType'
          maxItems: 1000
          title: Own defects
          type: array
      type: object
    ElementSurvey:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        bridge:
          type: integer
        inspection:
          type:
          - integer
          - 'null'
        year:
          type: integer
          description: 0 where it is not known.
        date:
          type:
          - string
          - 'null'
          format: date
          description: FHWA's element files give none.
        health_index:
          type:
          - number
          - 'null'
          format: double
          readOnly: true
        elements:
          type: array
          items:
            $ref: '#/components/schemas/SurveyedElement'
          readOnly: true
        imported_at:
          type: string
          format: date-time
      required:
      - bridge
      - elements
      - health_index
      - id
      - year
    Feed:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        label:
          type: string
          maxLength: 80
        filters:
          type: string
          description: The agenda's query string.
          maxLength: 1000
        created_at:
          type: string
          format: date-time
          readOnly: true
        address:
          type:
          - string
          - 'null'
          readOnly: true
          description: Given only once, when the feed is made.
      required:
      - address
      - created_at
      - id
    FeedRequest:
      type: object
      properties:
        label:
          type: string
          maxLength: 80
        filters:
          type: string
          description: The agenda's query string.
          maxLength: 1000
    ForecastYear:
      type: object
      properties:
        year:
          type: integer
        expected_rating:
          type: number
          format: double
        rating_low:
          type: integer
          description: The 5% point.
        rating_high:
          type: integer
          description: The 95% point.
        poor:
          type: number
          format: double
          description: The chance of a rating of 4 or less.
        poor_low:
          type: number
          format: double
          description: A 90% range, from the uncertainty of the rates.
        poor_high:
          type: number
          format: double
      required:
      - expected_rating
      - poor
      - poor_high
      - poor_low
      - rating_high
      - rating_low
      - year
    HalfCellMaps:
      type: object
      properties:
        surveys:
          type: array
          items:
            $ref: '#/components/schemas/HalfCellSurvey'
        notes:
          type: array
          items:
            type: string
          description: What was assumed or left out in reading the file.
      required:
      - notes
      - surveys
    HalfCellSurvey:
      type: object
      properties:
        name:
          type: string
        count:
          type: integer
        corroding:
          type: integer
          description: Readings below −350 mV.
        uncertain:
          type: integer
        passive:
          type: integer
          description: Readings above −200 mV.
        lowest:
          type: number
          format: double
          description: mV against copper sulphate.
        indicated:
          type:
          - boolean
          - 'null'
          description: Whether the survey indicates corrosion; null if it cannot tell.
        points:
          type: array
          items:
            $ref: '#/components/schemas/_Potential'
      required:
      - corroding
      - count
      - indicated
      - lowest
      - name
      - passive
      - points
      - uncertain
    HalfCellTableRequest:
      properties:
        file:
          type: string
          format: binary
          description: CSV, XLSX or XLS, of at most 5 MB.
        sheet:
          description: Of a workbook that has several.
          maxLength: 200
          title: Sheet
          type: string
        decimal:
          anyOf:
          - enum:
            - point
            - comma
            type: string
          - type: 'null'
          description: Only where 1,234 could be read in two ways.
          title: Decimal mark
        electrode:
          anyOf:
          - enum:
            - copper_sulphate
            - calomel
            - silver_chloride
            type: string
          - type: 'null'
          title: Half-cell electrode
        grid_step:
          anyOf:
          - type: number
          - type: 'null'
          description: 0.0254 if they are inches. Letters count A = 1, B = 2.
          maximum: 100
          minimum: 0.001
          title: One step of a grid's labels
          x-unit: m
          x-us:
            default: 0.3048
            hint: 1 in if they are inches. Letters count A = 1, B = 2.
        sign_omitted:
          title: Potentials are written without their minus sign
          type: boolean
          description: 'Default: `false`.'
      type: object
      required:
      - file
    HeldDecisionRequest:
      type: object
      properties:
        take:
          type: boolean
          description: False leaves the rows out.
        lines:
          type: array
          items:
            type: integer
            maximum: 1000000000
            minimum: 0
          description: Without it, all held rows.
        register:
          type: string
          minLength: 1
          description: Takes them in as other bridges, in this register.
          maxLength: 80
      required:
      - take
    Import:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
          readOnly: true
        status:
          enum:
          - draft
          - queued
          - running
          - failed
          - done
          type: string
          description: |-
            * `draft` - draft
            * `queued` - queued
            * `running` - running
            * `failed` - failed
            * `done` - done
          x-spec-enum-id: 5d00ea137af891ad
          readOnly: true
        options:
          properties:
            year:
              anyOf:
              - type: integer
              - type: 'null'
              description: An earlier year than the one on record only adds history.
                Empty takes it from the file, or goes by its inspection dates.
              maximum: 2200
              minimum: 1900
              title: Year of the inventory
            organisation:
              description: It decides who has access to the new bridges. Empty takes
                it from the file.
              maxLength: 200
              title: Organisation
              type: string
            source:
              description: Keeps bridges apart where two registers use the same numbers.
                Not for FHWA files.
              maxLength: 200
              title: Name of the register
              type: string
            units:
              enum:
              - auto
              - metric
              - us
              title: Units where a column's name gives none
              type: string
              x-labels:
                auto: As the file shows
                metric: m, m², km, tonnes
                us: feet, square feet, miles, US tons
              description: 'Default: `"auto"`.'
            scale:
              anyOf:
              - enum:
                - nbi
                - percent
                - one_best_of_four
                - one_best_of_five
                - five_best
                - zero_best_of_five
                - one_best_of_six
                - one_best_of_seven
                - seven_best
                - ten_best
                - letters
                type: string
              - type: 'null'
              description: Empty takes it from the values, if they leave no doubt.
              title: Condition scale
              x-labels:
                five_best: 1 to 5, 5 is best
                letters: A to E or F, A is best
                nbi: 0 to 9, 9 is best
                one_best_of_five: 1 to 5, 1 is best
                one_best_of_four: 1.0 to 4.0, 1 is best
                one_best_of_seven: 1 to 7, 1 is best
                one_best_of_six: 1 to 6, 1 is best
                percent: 0 to 100, 100 is best
                seven_best: 1 to 7, 7 is best
                ten_best: 0 to 10, 10 is best
                zero_best_of_five: 0 to 5, 0 is best
            grades:
              description: 'Each with its rating from 0 to 9, or good, fair or poor:
                1=8, 3U=poor, 80-100=9.'
              maxLength: 5000
              title: The file's own grades
              type: string
            materials:
              description: Such as BA=reinforced_concrete, 3=steel. Ours are reinforced_concrete,
                prestressed_concrete, steel, timber, masonry, other.
              maxLength: 5000
              title: The file's own names of materials
              type: string
            decimal:
              anyOf:
              - enum:
                - .
                - ','
                type: string
              - type: 'null'
              title: Decimals follow
              x-labels:
                ',': 'A comma: 1.234,5'
                .: 'A point: 1,234.5'
            date_order:
              anyOf:
              - enum:
                - dmy
                - mdy
                type: string
              - type: 'null'
              title: Dates begin with
              x-labels:
                dmy: The day
                mdy: The month
            replace_edits:
              title: Also replace values that were entered by hand
              type: boolean
              description: 'Default: `false`.'
            accept_held:
              description: 'Such as a bridge that has moved far. Otherwise you decide
                on each afterwards. Default: `false`.'
              title: Take in rows that would be held back
              type: boolean
            crs:
              description: Its code, such as EPSG:27700, for eastings and northings.
                Empty takes it from a map file.
              maxLength: 200
              title: Coordinate system
              type: string
            sheet:
              maxLength: 200
              title: Sheet, layer, or file in the archive
              type: string
            encoding:
              description: Such as cp1250. Empty detects it.
              maxLength: 200
              title: Text encoding
              type: string
          title: ImportOptions
          type: object
        columns:
          anyOf:
          - additionalProperties:
              maxLength: 200
              type: string
            propertyNames:
              maxLength: 200
            type: object
          - type: 'null'
          - type: 'null'
          description: 'Each column''s name with its field: reference, source, name,
            organisation, district, road, crosses, latitude, longitude, easting, northing,
            built, reconstructed, material, structure_type, spans, length, max_span,
            width, deck_area, design_load, daily_traffic, traffic_year, truck_share,
            lanes, detour, load_rating, status, posted, closed, scour_critical, inspection_interval,
            inspection_date, condition, deck, superstructure, substructure, culvert,
            condition_in_year, year. Null guesses them. A unit may follow the field,
            as in length:ft. A PATCH replaces them all.'
        job:
          oneOf:
          - $ref: '#/components/schemas/Job'
          - type: 'null'
          readOnly: true
        report:
          type: object
          additionalProperties: {}
          readOnly: true
          description: 'So far: created, updated, unchanged, rejected, inspections_added
            and more. `held` counts those of the rejected that await a decision.'
        created_at:
          type: string
          format: date-time
          readOnly: true
        later_job:
          oneOf:
          - $ref: '#/components/schemas/Job'
          - type: 'null'
          readOnly: true
          description: It takes in held rows, or undoes the import.
        undone_at:
          type:
          - string
          - 'null'
          format: date-time
          readOnly: true
      required:
      - created_at
      - id
      - job
      - later_job
      - name
      - report
      - status
      - undone_at
    ImportPreview:
      type: object
      properties:
        format:
          type: string
        question:
          type: string
          description: What must be answered first.
        question_option:
          type: string
          description: Where to answer it.
        options:
          properties:
            year:
              anyOf:
              - type: integer
              - type: 'null'
              description: An earlier year than the one on record only adds history.
                Empty takes it from the file, or goes by its inspection dates.
              maximum: 2200
              minimum: 1900
              title: Year of the inventory
            organisation:
              description: It decides who has access to the new bridges. Empty takes
                it from the file.
              maxLength: 200
              title: Organisation
              type: string
            source:
              description: Keeps bridges apart where two registers use the same numbers.
                Not for FHWA files.
              maxLength: 200
              title: Name of the register
              type: string
            units:
              enum:
              - auto
              - metric
              - us
              title: Units where a column's name gives none
              type: string
              x-labels:
                auto: As the file shows
                metric: m, m², km, tonnes
                us: feet, square feet, miles, US tons
              description: 'Default: `"auto"`.'
            scale:
              anyOf:
              - enum:
                - nbi
                - percent
                - one_best_of_four
                - one_best_of_five
                - five_best
                - zero_best_of_five
                - one_best_of_six
                - one_best_of_seven
                - seven_best
                - ten_best
                - letters
                type: string
              - type: 'null'
              description: Empty takes it from the values, if they leave no doubt.
              title: Condition scale
              x-labels:
                five_best: 1 to 5, 5 is best
                letters: A to E or F, A is best
                nbi: 0 to 9, 9 is best
                one_best_of_five: 1 to 5, 1 is best
                one_best_of_four: 1.0 to 4.0, 1 is best
                one_best_of_seven: 1 to 7, 1 is best
                one_best_of_six: 1 to 6, 1 is best
                percent: 0 to 100, 100 is best
                seven_best: 1 to 7, 7 is best
                ten_best: 0 to 10, 10 is best
                zero_best_of_five: 0 to 5, 0 is best
            grades:
              description: 'Each with its rating from 0 to 9, or good, fair or poor:
                1=8, 3U=poor, 80-100=9.'
              maxLength: 5000
              title: The file's own grades
              type: string
            materials:
              description: Such as BA=reinforced_concrete, 3=steel. Ours are reinforced_concrete,
                prestressed_concrete, steel, timber, masonry, other.
              maxLength: 5000
              title: The file's own names of materials
              type: string
            decimal:
              anyOf:
              - enum:
                - .
                - ','
                type: string
              - type: 'null'
              title: Decimals follow
              x-labels:
                ',': 'A comma: 1.234,5'
                .: 'A point: 1,234.5'
            date_order:
              anyOf:
              - enum:
                - dmy
                - mdy
                type: string
              - type: 'null'
              title: Dates begin with
              x-labels:
                dmy: The day
                mdy: The month
            replace_edits:
              title: Also replace values that were entered by hand
              type: boolean
              description: 'Default: `false`.'
            accept_held:
              description: 'Such as a bridge that has moved far. Otherwise you decide
                on each afterwards. Default: `false`.'
              title: Take in rows that would be held back
              type: boolean
            crs:
              description: Its code, such as EPSG:27700, for eastings and northings.
                Empty takes it from a map file.
              maxLength: 200
              title: Coordinate system
              type: string
            sheet:
              maxLength: 200
              title: Sheet, layer, or file in the archive
              type: string
            encoding:
              description: Such as cp1250. Empty detects it.
              maxLength: 200
              title: Text encoding
              type: string
          title: ImportOptions
          type: object
        header:
          type: array
          items:
            type: string
        columns:
          type: object
          additionalProperties:
            type: string
        listing:
          type: array
          items:
            $ref: '#/components/schemas/ListedColumn'
        columns_can_be_chosen:
          type: boolean
        notes:
          type: array
          items:
            type: string
        rows:
          type: integer
          description: The number of rows that were tried.
        whole_file:
          type: boolean
        counts:
          type: object
          additionalProperties:
            type: integer
        bridges:
          type: array
          items:
            type: object
            additionalProperties: {}
        problems:
          type: array
          items:
            $ref: '#/components/schemas/RowProblem'
      required:
      - bridges
      - columns
      - columns_can_be_chosen
      - counts
      - format
      - header
      - listing
      - notes
      - options
      - problems
      - question
      - question_option
      - rows
      - whole_file
    ImportRequest:
      type: object
      properties:
        options:
          properties:
            year:
              anyOf:
              - type: integer
              - type: 'null'
              description: An earlier year than the one on record only adds history.
                Empty takes it from the file, or goes by its inspection dates.
              maximum: 2200
              minimum: 1900
              title: Year of the inventory
            organisation:
              description: It decides who has access to the new bridges. Empty takes
                it from the file.
              maxLength: 200
              title: Organisation
              type: string
            source:
              description: Keeps bridges apart where two registers use the same numbers.
                Not for FHWA files.
              maxLength: 200
              title: Name of the register
              type: string
            units:
              enum:
              - auto
              - metric
              - us
              title: Units where a column's name gives none
              type: string
              x-labels:
                auto: As the file shows
                metric: m, m², km, tonnes
                us: feet, square feet, miles, US tons
              description: 'Default: `"auto"`.'
            scale:
              anyOf:
              - enum:
                - nbi
                - percent
                - one_best_of_four
                - one_best_of_five
                - five_best
                - zero_best_of_five
                - one_best_of_six
                - one_best_of_seven
                - seven_best
                - ten_best
                - letters
                type: string
              - type: 'null'
              description: Empty takes it from the values, if they leave no doubt.
              title: Condition scale
              x-labels:
                five_best: 1 to 5, 5 is best
                letters: A to E or F, A is best
                nbi: 0 to 9, 9 is best
                one_best_of_five: 1 to 5, 1 is best
                one_best_of_four: 1.0 to 4.0, 1 is best
                one_best_of_seven: 1 to 7, 1 is best
                one_best_of_six: 1 to 6, 1 is best
                percent: 0 to 100, 100 is best
                seven_best: 1 to 7, 7 is best
                ten_best: 0 to 10, 10 is best
                zero_best_of_five: 0 to 5, 0 is best
            grades:
              description: 'Each with its rating from 0 to 9, or good, fair or poor:
                1=8, 3U=poor, 80-100=9.'
              maxLength: 5000
              title: The file's own grades
              type: string
            materials:
              description: Such as BA=reinforced_concrete, 3=steel. Ours are reinforced_concrete,
                prestressed_concrete, steel, timber, masonry, other.
              maxLength: 5000
              title: The file's own names of materials
              type: string
            decimal:
              anyOf:
              - enum:
                - .
                - ','
                type: string
              - type: 'null'
              title: Decimals follow
              x-labels:
                ',': 'A comma: 1.234,5'
                .: 'A point: 1,234.5'
            date_order:
              anyOf:
              - enum:
                - dmy
                - mdy
                type: string
              - type: 'null'
              title: Dates begin with
              x-labels:
                dmy: The day
                mdy: The month
            replace_edits:
              title: Also replace values that were entered by hand
              type: boolean
              description: 'Default: `false`.'
            accept_held:
              description: 'Such as a bridge that has moved far. Otherwise you decide
                on each afterwards. Default: `false`.'
              title: Take in rows that would be held back
              type: boolean
            crs:
              description: Its code, such as EPSG:27700, for eastings and northings.
                Empty takes it from a map file.
              maxLength: 200
              title: Coordinate system
              type: string
            sheet:
              maxLength: 200
              title: Sheet, layer, or file in the archive
              type: string
            encoding:
              description: Such as cp1250. Empty detects it.
              maxLength: 200
              title: Text encoding
              type: string
          title: ImportOptions
          type: object
        columns:
          anyOf:
          - additionalProperties:
              maxLength: 200
              type: string
            propertyNames:
              maxLength: 200
            type: object
          - type: 'null'
          - type: 'null'
          description: 'Each column''s name with its field: reference, source, name,
            organisation, district, road, crosses, latitude, longitude, easting, northing,
            built, reconstructed, material, structure_type, spans, length, max_span,
            width, deck_area, design_load, daily_traffic, traffic_year, truck_share,
            lanes, detour, load_rating, status, posted, closed, scour_critical, inspection_interval,
            inspection_date, condition, deck, superstructure, substructure, culvert,
            condition_in_year, year. Null guesses them. A unit may follow the field,
            as in length:ft. A PATCH replaces them all.'
    ImportUploadRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
        options:
          type: string
          minLength: 1
          description: An import's `options`, as JSON.
        columns:
          type: string
          minLength: 1
          description: An import's `columns`, as JSON.
        draft:
          type: boolean
          description: 'Wait for `start`, so that the preview can be read first. Default:
            `false`.'
      required:
      - file
    Inspection:
      properties:
        id:
          type: integer
          readOnly: true
        version:
          type: integer
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        bridge:
          type: integer
        status:
          enum:
          - draft
          - submitted
          - approved
          - superseded
          - withdrawn
          type: string
          x-spec-enum-id: 9e6b0d5c5ee1a9da
          description: |-
            A new report is a draft. Send submitted or approved to take it there at once.

            * `draft` - draft
            * `submitted` - submitted
            * `approved` - approved
            * `superseded` - superseded
            * `withdrawn` - withdrawn
        client_id:
          type:
          - string
          - 'null'
          format: uuid
          description: Your own id for a new report. Sending it again makes no second
            one.
        source:
          type: string
          readOnly: true
        condition_rating:
          type:
          - integer
          - 'null'
          readOnly: true
        revision:
          type: integer
          readOnly: true
        replaces:
          type:
          - integer
          - 'null'
          readOnly: true
        reason:
          type: string
          readOnly: true
          description: Why this revision was made.
        remark:
          type: string
          readOnly: true
          description: Why it was returned or withdrawn.
        author:
          type:
          - string
          - 'null'
          readOnly: true
        approver:
          type:
          - string
          - 'null'
          readOnly: true
        approved_at:
          type:
          - string
          - 'null'
          format: date-time
          readOnly: true
        photos:
          type: array
          items:
            $ref: '#/components/schemas/Photo'
          readOnly: true
        ranking:
          type: array
          items:
            $ref: '#/components/schemas/_Rank'
          readOnly: true
          description: Defects not repaired, worst first.
        date:
          format: date
          title: Date
          type: string
        kind:
          enum:
          - current
          - detailed
          - structural
          - underwater
          - nstm
          - special
          title: Kind
          type: string
          x-labels:
            current: Routine inspection
            detailed: Detailed inspection
            nstm: Steel tension member inspection
            special: Special inspection
            structural: Structural investigation
            underwater: Underwater inspection
          description: 'Default: `"current"`.'
        inspector:
          maxLength: 200
          title: Inspector
          type: string
        weather:
          maxLength: 200
          title: Weather
          type: string
        example:
          title: This is an invented example
          type: boolean
          description: 'Default: `false`.'
        notes:
          maxLength: 5000
          title: Notes
          type: string
        ratings:
          $ref: '#/components/schemas/SpecRatings'
          description: 0 is failed and 9 excellent. Empty means not rated.
          title: Condition ratings
        not_applicable:
          description: Components that the bridge lacks. They have no rating.
          items:
            enum:
            - deck
            - superstructure
            - substructure
            - culvert
            type: string
          maxItems: 4
          title: Rated N
          type: array
        findings:
          items:
            $ref: '#/components/schemas/SpecFindingSpec'
          maxItems: 1000
          title: Defects
          type: array
        measurements:
          items:
            discriminator:
              mapping:
                bar_diameter: '#/components/schemas/SpecBarDiameterReading'
                carbonation: '#/components/schemas/SpecCarbonationReading'
                chloride: '#/components/schemas/SpecChlorideReading'
                core_strength: '#/components/schemas/SpecCoreStrengthReading'
                corrosion_rate: '#/components/schemas/SpecCorrosionRateReading'
                cover: '#/components/schemas/SpecCoverReading'
                crack_width: '#/components/schemas/SpecCrackWidthReading'
                girder_half_cell: '#/components/schemas/SpecGirderHalfCellReading'
                girder_visual: '#/components/schemas/SpecGirderVisualReading'
                half_cell: '#/components/schemas/SpecHalfCellReading'
                strands: '#/components/schemas/SpecStrandReading'
                visual: '#/components/schemas/SpecVisualReading'
              propertyName: kind
            oneOf:
            - $ref: '#/components/schemas/SpecCoverReading'
            - $ref: '#/components/schemas/SpecChlorideReading'
            - $ref: '#/components/schemas/SpecCarbonationReading'
            - $ref: '#/components/schemas/SpecHalfCellReading'
            - $ref: '#/components/schemas/SpecCorrosionRateReading'
            - $ref: '#/components/schemas/SpecBarDiameterReading'
            - $ref: '#/components/schemas/SpecStrandReading'
            - $ref: '#/components/schemas/SpecCoreStrengthReading'
            - $ref: '#/components/schemas/SpecVisualReading'
            - $ref: '#/components/schemas/SpecCrackWidthReading'
            - $ref: '#/components/schemas/SpecGirderVisualReading'
            - $ref: '#/components/schemas/SpecGirderHalfCellReading'
          maxItems: 10000
          title: Test results
          type: array
        elements:
          items:
            $ref: '#/components/schemas/SpecElementCondition'
          maxItems: 1000
          title: Element condition states
          type: array
      required:
      - approved_at
      - approver
      - author
      - bridge
      - condition_rating
      - id
      - photos
      - ranking
      - reason
      - remark
      - replaces
      - revision
      - source
      - updated_at
      - version
      - date
      type: object
    InspectionRequest:
      properties:
        bridge:
          type: integer
        status:
          enum:
          - draft
          - submitted
          - approved
          - superseded
          - withdrawn
          type: string
          x-spec-enum-id: 9e6b0d5c5ee1a9da
          description: |-
            A new report is a draft. Send submitted or approved to take it there at once.

            * `draft` - draft
            * `submitted` - submitted
            * `approved` - approved
            * `superseded` - superseded
            * `withdrawn` - withdrawn
        client_id:
          type:
          - string
          - 'null'
          format: uuid
          description: Your own id for a new report. Sending it again makes no second
            one.
        date:
          format: date
          title: Date
          type: string
        kind:
          enum:
          - current
          - detailed
          - structural
          - underwater
          - nstm
          - special
          title: Kind
          type: string
          x-labels:
            current: Routine inspection
            detailed: Detailed inspection
            nstm: Steel tension member inspection
            special: Special inspection
            structural: Structural investigation
            underwater: Underwater inspection
          description: 'Default: `"current"`.'
        inspector:
          maxLength: 200
          title: Inspector
          type: string
        weather:
          maxLength: 200
          title: Weather
          type: string
        example:
          title: This is an invented example
          type: boolean
          description: 'Default: `false`.'
        notes:
          maxLength: 5000
          title: Notes
          type: string
        ratings:
          $ref: '#/components/schemas/SpecRatings'
          description: 0 is failed and 9 excellent. Empty means not rated.
          title: Condition ratings
        not_applicable:
          description: Components that the bridge lacks. They have no rating.
          items:
            enum:
            - deck
            - superstructure
            - substructure
            - culvert
            type: string
          maxItems: 4
          title: Rated N
          type: array
        findings:
          items:
            $ref: '#/components/schemas/SpecFindingSpec'
          maxItems: 1000
          title: Defects
          type: array
        measurements:
          items:
            discriminator:
              mapping:
                bar_diameter: '#/components/schemas/SpecBarDiameterReading'
                carbonation: '#/components/schemas/SpecCarbonationReading'
                chloride: '#/components/schemas/SpecChlorideReading'
                core_strength: '#/components/schemas/SpecCoreStrengthReading'
                corrosion_rate: '#/components/schemas/SpecCorrosionRateReading'
                cover: '#/components/schemas/SpecCoverReading'
                crack_width: '#/components/schemas/SpecCrackWidthReading'
                girder_half_cell: '#/components/schemas/SpecGirderHalfCellReading'
                girder_visual: '#/components/schemas/SpecGirderVisualReading'
                half_cell: '#/components/schemas/SpecHalfCellReading'
                strands: '#/components/schemas/SpecStrandReading'
                visual: '#/components/schemas/SpecVisualReading'
              propertyName: kind
            oneOf:
            - $ref: '#/components/schemas/SpecCoverReading'
            - $ref: '#/components/schemas/SpecChlorideReading'
            - $ref: '#/components/schemas/SpecCarbonationReading'
            - $ref: '#/components/schemas/SpecHalfCellReading'
            - $ref: '#/components/schemas/SpecCorrosionRateReading'
            - $ref: '#/components/schemas/SpecBarDiameterReading'
            - $ref: '#/components/schemas/SpecStrandReading'
            - $ref: '#/components/schemas/SpecCoreStrengthReading'
            - $ref: '#/components/schemas/SpecVisualReading'
            - $ref: '#/components/schemas/SpecCrackWidthReading'
            - $ref: '#/components/schemas/SpecGirderVisualReading'
            - $ref: '#/components/schemas/SpecGirderHalfCellReading'
          maxItems: 10000
          title: Test results
          type: array
        elements:
          items:
            $ref: '#/components/schemas/SpecElementCondition'
          maxItems: 1000
          title: Element condition states
          type: array
      required:
      - bridge
      - date
      type: object
    InventoryRecord:
      type: object
      properties:
        bridge:
          type: integer
        inventory_year:
          type:
          - integer
          - 'null'
        inspected:
          type:
          - string
          - 'null'
          format: date
        extras:
          type: object
          additionalProperties: {}
          description: Owner, location and special inspections.
      required:
      - bridge
      - extras
      - inventory_year
    Item:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        bridge:
          type: integer
        inspection:
          type: integer
          description: The last that saw it.
        key:
          type: string
          maxLength: 40
        defect:
          type: string
          maxLength: 80
        name:
          type: string
          readOnly: true
        finding:
          description: A defect as one inspection saw it.
          properties:
            key:
              description: The same in every inspection that reports this defect.
                Empty derives it from the defect, cross-section and location.
              pattern: ^[A-Za-z0-9_-]{0,40}$
              title: Key
              type: string
            defect:
              description: Its code, such as A_C01.
              maxLength: 80
              minLength: 1
              title: Defect
              type: string
            section:
              maxLength: 200
              title: Cross-section
              type: string
            location:
              description: 'Such as: soffit, span 2, north edge.'
              maxLength: 200
              title: Location
              type: string
            spot:
              anyOf:
              - $ref: '#/components/schemas/SpecSpot'
              - type: 'null'
              title: Place on the sketch
            state:
              enum:
              - new
              - unchanged
              - worse
              - repaired
              - not_inspected
              title: State
              type: string
              x-labels:
                new: New
                not_inspected: Not inspected
                repaired: Repaired
                unchanged: Unchanged
                worse: Worse
              description: 'Default: `"new"`.'
            extent:
              anyOf:
              - type: number
              - type: 'null'
              maximum: 10000000.0
              minimum: 0
              title: Extent
            extent_unit:
              enum:
              - m2
              - m
              - each
              title: Extent in
              type: string
              x-labels:
                each: pieces
                m: m
                m2: m²
              description: 'Default: `"m2"`.'
            urgency:
              enum:
              - 0
              - 1
              - 2
              - 3
              title: Urgency
              type: integer
              x-labels:
                '0': '0: act now'
                '1': '1: within 6 months'
                '2': '2: within 15 months'
                '3': '3: later'
              description: 'Default: `3`.'
            stability:
              enum:
              - A
              - B
              - C
              title: Importance for stability
              type: string
              x-labels:
                A: 'A: main element'
                B: 'B: secondary element'
                C: 'C: not structural'
              description: 'Default: `"B"`.'
            traffic:
              enum:
              - 1
              - 2
              - 3
              title: Traffic affected
              type: integer
              x-labels:
                '1': '1: much'
                '2': '2: some'
                '3': '3: little or none'
              description: 'Default: `3`.'
            critical:
              description: 'It stays on the front page until closed. Urgency 0 is
                always critical. Default: `false`.'
              title: Critical finding
              type: boolean
            treat_as:
              enum:
              - usual
              - maintenance
              - structural
              title: Treat as
              type: string
              x-labels:
                maintenance: Maintenance
                structural: Structural repair
                usual: By defect and rating
              description: 'Default: `"usual"`.'
            causes:
              description: Codes, such as C_F03.
              items:
                maxLength: 80
                minLength: 1
                type: string
              maxItems: 50
              title: Probable causes
              type: array
            methods:
              description: Codes, such as M_A01.
              items:
                maxLength: 80
                minLength: 1
                type: string
              maxItems: 50
              title: Methods used
              type: array
            notes:
              maxLength: 5000
              title: Notes
              type: string
          required:
          - defect
          title: FindingSpec
          type: object
          readOnly: true
        points:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        priority:
          enum:
          - highest
          - high
          - medium
          - low
          - lowest
          type: string
          description: |-
            * `highest` - highest
            * `high` - high
            * `medium` - medium
            * `low` - low
            * `lowest` - lowest
          x-spec-enum-id: b4a5dbc32be8e117
        treatment:
          enum:
          - maintenance
          - structural
          type: string
          description: |-
            * `maintenance` - maintenance
            * `structural` - structural
          x-spec-enum-id: 87868227cd741a1f
          readOnly: true
        critical:
          type: boolean
        provisional:
          type: boolean
          description: A critical finding of an unapproved report.
        first_seen:
          type: string
          format: date
        last_seen:
          type: string
          format: date
        age_days:
          type: integer
          readOnly: true
        repeats:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          description: Inspections that have seen it again.
        act_by:
          type:
          - string
          - 'null'
          format: date
        closed_on:
          type:
          - string
          - 'null'
          format: date
      required:
      - age_days
      - bridge
      - critical
      - defect
      - finding
      - first_seen
      - id
      - inspection
      - key
      - last_seen
      - name
      - points
      - priority
      - provisional
      - repeats
      - treatment
    Job:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        title:
          type: string
          readOnly: true
        bridge_id:
          type:
          - integer
          - 'null'
          readOnly: true
        status:
          enum:
          - queued
          - running
          - done
          - failed
          type: string
          description: |-
            * `queued` - Queued
            * `running` - Running
            * `done` - Done
            * `failed` - Failed
          x-spec-enum-id: d4f089021d4adb6a
          readOnly: true
        progress:
          type: number
          format: double
          readOnly: true
        message:
          type: string
          readOnly: true
        attempts:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        finished_at:
          type:
          - string
          - 'null'
          format: date-time
          readOnly: true
        result:
          readOnly: true
        error:
          type: string
          readOnly: true
      required:
      - attempts
      - bridge_id
      - created_at
      - error
      - finished_at
      - id
      - message
      - progress
      - result
      - status
      - title
    KnowledgeImport:
      type: object
      properties:
        delete_others:
          type: boolean
          description: 'Delete entries that the file lacks, of the kinds that it holds.
            Default: `false`.'
        preview:
          type: boolean
          description: 'List the changes; save nothing. Default: `false`.'
        changes:
          items:
            $ref: '#/components/schemas/SpecEntryChange'
          type: array
          readOnly: true
      required:
      - changes
    KnowledgeImportRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
          writeOnly: true
          description: YAML or a workbook, as exported.
        delete_others:
          type: boolean
          description: 'Delete entries that the file lacks, of the kinds that it holds.
            Default: `false`.'
        preview:
          type: boolean
          description: 'List the changes; save nothing. Default: `false`.'
      required:
      - file
    KnowledgeTechnique:
      properties:
        version:
          type: integer
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        group:
          type: string
          readOnly: true
        origin:
          enum:
          - shipped
          - edited
          - own
          type: string
          readOnly: true
          description: What is `shipped` is a model-labelled reconstruction, to be
            reviewed.
        correlated:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/_ByCorrelation'
          readOnly: true
          description: For each other kind of entry, those of high and low correlation,
            by name. A defect's are in order of likelihood.
        code:
          pattern: ^[ACMR]_[A-Z][0-9]{2,3}$
          title: Code
          type: string
        name:
          maxLength: 200
          title: Name
          type: string
        description:
          maxLength: 5000
          title: Description
          type: string
        synonyms:
          description: What people may type to find it.
          items:
            maxLength: 5000
            type: string
          title: Other words for it
          type: array
        reviewed:
          title: Reviewed by the owner's engineers
          type: boolean
          description: 'Default: `false`.'
        treatment:
          enum:
          - maintenance
          - structural
          title: Kind of work
          type: string
          x-labels:
            maintenance: Maintenance
            structural: Structural repair
          description: 'Default: `"maintenance"`.'
        unit:
          enum:
          - m2
          - m
          - each
          title: Priced per
          type: string
          x-labels:
            each: piece
            m: m
            m2: m²
          description: 'Default: `"m2"`.'
        unit_price:
          description: 'For the maintenance list. Repair plans take theirs from Prices
            and techniques. Default: `0.0`.'
          maximum: 1000000000000.0
          minimum: 0
          title: Unit price
          type: number
          x-unit: money
        price_is_placeholder:
          description: 'Changing the price clears this. Default: `true`.'
          title: The price is a placeholder
          type: boolean
      required:
      - correlated
      - group
      - origin
      - updated_at
      - version
      - code
      - name
      type: object
    KnowledgeTechniqueRequest:
      properties:
        code:
          pattern: ^[ACMR]_[A-Z][0-9]{2,3}$
          title: Code
          type: string
        name:
          maxLength: 200
          title: Name
          type: string
        description:
          maxLength: 5000
          title: Description
          type: string
        synonyms:
          description: What people may type to find it.
          items:
            maxLength: 5000
            type: string
          title: Other words for it
          type: array
        reviewed:
          title: Reviewed by the owner's engineers
          type: boolean
          description: 'Default: `false`.'
        treatment:
          enum:
          - maintenance
          - structural
          title: Kind of work
          type: string
          x-labels:
            maintenance: Maintenance
            structural: Structural repair
          description: 'Default: `"maintenance"`.'
        unit:
          enum:
          - m2
          - m
          - each
          title: Priced per
          type: string
          x-labels:
            each: piece
            m: m
            m2: m²
          description: 'Default: `"m2"`.'
        unit_price:
          description: 'For the maintenance list. Repair plans take theirs from Prices
            and techniques. Default: `0.0`.'
          maximum: 1000000000000.0
          minimum: 0
          title: Unit price
          type: number
          x-unit: money
        price_is_placeholder:
          description: 'Changing the price clears this. Default: `true`.'
          title: The price is a placeholder
          type: boolean
      required:
      - code
      - name
      type: object
    LaboratoryViews:
      type: object
      properties:
        profiles:
          type: array
          items:
            $ref: '#/components/schemas/ChlorideProfile'
        surveys:
          type: array
          items:
            $ref: '#/components/schemas/HalfCellSurvey'
      required:
      - profiles
      - surveys
    ListedColumn:
      type: object
      properties:
        name:
          type: string
        status:
          type: string
          description: read, guessed or unread.
        field:
          type: string
        why:
          type: string
          description: Why it is only a guess.
        samples:
          type: array
          items:
            $ref: '#/components/schemas/ColumnSample'
      required:
      - field
      - name
      - samples
      - status
      - why
    LoadEffects:
      type: object
      properties:
        saved:
          type: boolean
        notes:
          type: array
          items:
            type: string
          description: What was assumed.
        sections:
          type: array
          items:
            $ref: '#/components/schemas/_SectionCases'
      required:
      - notes
      - saved
      - sections
    LoadEffectsUploadRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
        traffic:
          enum:
          - load_model_1
          - yearly_traffic
          type: string
          x-spec-enum-id: f343e86a7019898c
          description: |-
            For cases marked only 'traffic' or 'live'.

            * `load_model_1` - Load Model 1, unfactored
            * `yearly_traffic` - Mean of the yearly largest traffic
        hogging_positive:
          type: boolean
          description: 'Default: `false`.'
        tension_positive:
          type: boolean
          description: 'Default: `false`.'
        decimal:
          enum:
          - .
          - ','
          type: string
          description: |-
            * `.` - Point
            * `,` - Comma
          x-spec-enum-id: b3b49cd2d2ffa206
        sheet:
          type: string
          minLength: 1
          maxLength: 200
        moment_column:
          type: string
          minLength: 1
          description: Its heading, if there are several.
          maxLength: 200
        shear_column:
          type: string
          minLength: 1
          maxLength: 200
        axial_column:
          type: string
          minLength: 1
          maxLength: 200
        preview:
          type: boolean
          description: 'Read the table, but save nothing. Default: `false`.'
      required:
      - file
    MaintenanceLine:
      type: object
      properties:
        bridge:
          type: integer
        key:
          type: string
        defect:
          type: string
        name:
          type: string
        place:
          type: string
        points:
          type: integer
        priority:
          type: string
        age_days:
          type: integer
        repeats:
          type: integer
        act_by:
          type:
          - string
          - 'null'
          format: date
        extent:
          type:
          - number
          - 'null'
          format: double
        extent_unit:
          type: string
        cost:
          type:
          - number
          - 'null'
          format: double
          description: That of the first remedy.
        remedies:
          type: array
          items:
            $ref: '#/components/schemas/Remedy'
      required:
      - act_by
      - age_days
      - bridge
      - cost
      - defect
      - extent
      - extent_unit
      - key
      - name
      - place
      - points
      - priority
      - remedies
      - repeats
    MaintenanceTotals:
      type: object
      properties:
        items:
          type: integer
        cost:
          type: number
          format: double
        unpriced:
          type: integer
        late:
          type: integer
        placeholder_prices:
          type: boolean
      required:
      - cost
      - items
      - late
      - placeholder_prices
      - unpriced
    Map:
      type: object
      properties:
        area:
          type:
          - array
          - 'null'
          items:
            type: number
            format: double
        bridges:
          type: array
          items:
            $ref: '#/components/schemas/MapBridge'
        clusters:
          type: array
          items:
            $ref: '#/components/schemas/MapCluster'
      required:
      - area
      - bridges
      - clusters
    MapBridge:
      type: object
      properties:
        latitude:
          type: number
          format: double
        longitude:
          type: number
          format: double
        id:
          type: integer
        reference:
          type: string
        name:
          type: string
        condition_rating:
          type:
          - integer
          - 'null'
        condition:
          enum:
          - good
          - fair
          - poor
          - null
          type:
          - string
          - 'null'
          description: |-
            * `good` - good
            * `fair` - fair
            * `poor` - poor
          x-spec-enum-id: 976ccb72c403f086
        verdict:
          $ref: '#/components/schemas/_MapVerdict'
        due:
          type:
          - string
          - 'null'
          format: date
          description: Its next inspection of any kind.
        due_status:
          enum:
          - overdue
          - due
          - later
          - null
          type:
          - string
          - 'null'
          description: |-
            * `overdue` - overdue
            * `due` - due
            * `later` - later
          x-spec-enum-id: 6c62fd7a85d757bd
        rank:
          type: number
          format: double
          description: Danger first, as in the list of bridges.
      required:
      - condition
      - condition_rating
      - due
      - due_status
      - id
      - latitude
      - longitude
      - name
      - rank
      - reference
      - verdict
    MapCluster:
      type: object
      properties:
        latitude:
          type: number
          format: double
        longitude:
          type: number
          format: double
        count:
          type: integer
        good:
          type: integer
        fair:
          type: integer
        poor:
          type: integer
        verdicts:
          type: object
          additionalProperties:
            type: integer
          description: Counts by status. The neutral ones are apart, under `not_assessed`.
        due_statuses:
          type: object
          additionalProperties:
            type: integer
          description: Counts by each bridge's most pressing status on the agenda.
      required:
      - count
      - due_statuses
      - fair
      - good
      - latitude
      - longitude
      - poor
      - verdicts
    Method:
      properties:
        version:
          type: integer
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        group:
          type: string
          readOnly: true
        origin:
          enum:
          - shipped
          - edited
          - own
          type: string
          readOnly: true
          description: What is `shipped` is a model-labelled reconstruction, to be
            reviewed.
        correlated:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/_ByCorrelation'
          readOnly: true
          description: For each other kind of entry, those of high and low correlation,
            by name. A defect's are in order of likelihood.
        code:
          pattern: ^[ACMR]_[A-Z][0-9]{2,3}$
          title: Code
          type: string
        name:
          maxLength: 200
          title: Name
          type: string
        description:
          maxLength: 5000
          title: Description
          type: string
        synonyms:
          description: What people may type to find it.
          items:
            maxLength: 5000
            type: string
          title: Other words for it
          type: array
        reviewed:
          title: Reviewed by the owner's engineers
          type: boolean
          description: 'Default: `false`.'
      required:
      - correlated
      - group
      - origin
      - updated_at
      - version
      - code
      - name
      type: object
    MethodRequest:
      properties:
        code:
          pattern: ^[ACMR]_[A-Z][0-9]{2,3}$
          title: Code
          type: string
        name:
          maxLength: 200
          title: Name
          type: string
        description:
          maxLength: 5000
          title: Description
          type: string
        synonyms:
          description: What people may type to find it.
          items:
            maxLength: 5000
            type: string
          title: Other words for it
          type: array
        reviewed:
          title: Reviewed by the owner's engineers
          type: boolean
          description: 'Default: `false`.'
      required:
      - code
      - name
      type: object
    ModelNeed:
      type: object
      properties:
        key:
          type: string
        text:
          type: string
        required:
          type: boolean
          description: Otherwise a default stands in.
      required:
      - key
      - required
      - text
    ModelStart:
      type: object
      properties:
        missing:
          type: array
          items:
            $ref: '#/components/schemas/ModelNeed'
        cautions:
          type: array
          items:
            type: string
          description: Where the models may not suit this bridge.
        section:
          type: object
          additionalProperties: {}
          description: The start of a cross-section for `sections/`.
      required:
      - cautions
      - missing
      - section
    NextStep:
      type: object
      properties:
        step:
          enum:
          - model
          - rating
          - scour
          - inspection
          type: string
          description: |-
            * `model` - model
            * `rating` - rating
            * `scour` - scour
            * `inspection` - inspection
          x-spec-enum-id: c82e31c6936d25bb
        text:
          type: string
        address:
          type: string
          description: The page for it.
      required:
      - address
      - step
      - text
    OverrulingRequest:
      type: object
      properties:
        structural_assessment:
          type: boolean
        reason:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - reason
      - structural_assessment
    Owner:
      type: object
      properties:
        organisation:
          type: string
          description: Empty for the whole site.
          maxLength: 200
        name:
          type: string
          maxLength: 200
        has_logo:
          type: boolean
          readOnly: true
      required:
      - has_logo
    OwnerChangeRequest:
      type: object
      properties:
        name:
          type: string
          maxLength: 200
        logo:
          type: string
          format: binary
          description: If left out, the present one stays.
        remove_logo:
          type: boolean
          description: 'Default: `false`.'
      required:
      - name
    PaginatedAdoptionList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Adoption'
    PaginatedAgendaEntryList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/AgendaEntry'
    PaginatedAssessmentSummaryList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/AssessmentSummary'
    PaginatedBridgeList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Bridge'
    PaginatedCauseList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Cause'
    PaginatedChangeList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Change'
    PaginatedConditionModelList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ConditionModel'
    PaginatedDefectTypeList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/DefectType'
    PaginatedDeletionList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Deletion'
    PaginatedDocumentList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Document'
    PaginatedElementSurveyList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ElementSurvey'
    PaginatedFeedList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Feed'
    PaginatedImportList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Import'
    PaginatedInspectionList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Inspection'
    PaginatedItemList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Item'
    PaginatedJobList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Job'
    PaginatedKnowledgeTechniqueList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/KnowledgeTechnique'
    PaginatedMaintenanceLineList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/MaintenanceLine'
    PaginatedMethodList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Method'
    PaginatedPlannedTreatmentList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/PlannedTreatment'
    PaginatedPlannedWorkList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/PlannedWork'
    PaginatedProgrammeSummaryList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ProgrammeSummary'
    PaginatedRepairPlanListList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/RepairPlanList'
    PaginatedRepairTechniqueList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/RepairTechnique'
    PaginatedRowProblemList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/RowProblem'
    PaginatedScourList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Scour'
    PaginatedScreeningList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Screening'
    PaginatedSectionList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Section'
    PaginatedTokenList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Token'
    PaginatedUserList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/User'
    PaginatedWebhookList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Webhook'
    PaginatedWorkList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Work'
    PasswordLink:
      type: object
      properties:
        link:
          type: string
      required:
      - link
    PatchedAccountRequest:
      type: object
      properties:
        first_name:
          type: string
          maxLength: 150
        last_name:
          type: string
          maxLength: 150
        units:
          enum:
          - metric
          - us
          type: string
          description: |-
            * `metric` - Metric
            * `us` - US customary
          x-spec-enum-id: 399beebddc037bbe
        own_units:
          type: boolean
          description: Whether the user chose them. If not, they follow the site's.
    PatchedAgendaEntryRequest:
      type: object
      properties:
        assignee:
          type:
          - string
          - 'null'
          minLength: 1
          description: A username.
    PatchedBridgeRequest:
      properties:
        reference:
          maxLength: 80
          minLength: 1
          title: Bridge number
          type: string
        name:
          maxLength: 200
          title: Name
          type: string
        notes:
          maxLength: 5000
          title: Notes
          type: string
        example:
          title: This is an example, not a real record
          type: boolean
        assumptions:
          description: The defaults for all that you do not enter. The papers' are
            for repeating their examples, and overrate real bridges.
          enum:
          - calibrated
          - papers
          title: Assumptions
          type: string
          x-labels:
            calibrated: True to real bridges
            papers: As in the published papers
        site:
          $ref: '#/components/schemas/PatchedSpecSite'
        design:
          $ref: '#/components/schemas/PatchedSpecDesign'
        budget:
          $ref: '#/components/schemas/PatchedSpecBudget'
        traffic:
          $ref: '#/components/schemas/PatchedSpecTraffic'
        strength:
          $ref: '#/components/schemas/PatchedSpecStrength'
        load:
          $ref: '#/components/schemas/PatchedSpecLoad'
        deterioration:
          $ref: '#/components/schemas/PatchedSpecDeterioration'
        costs:
          $ref: '#/components/schemas/PatchedSpecCostFactors'
          title: Cost factors
        targets:
          $ref: '#/components/schemas/PatchedSpecTargets'
        rating:
          $ref: '#/components/schemas/PatchedSpecRatingChoices'
          title: Load rating
        provenance:
          items:
            $ref: '#/components/schemas/SpecProvenance'
          maxItems: 200
          title: Where the values came from
          type: array
      type: object
    PatchedCauseRequest:
      properties:
        code:
          pattern: ^[ACMR]_[A-Z][0-9]{2,3}$
          title: Code
          type: string
        name:
          maxLength: 200
          title: Name
          type: string
        description:
          maxLength: 5000
          title: Description
          type: string
        synonyms:
          description: What people may type to find it.
          items:
            maxLength: 5000
            type: string
          title: Other words for it
          type: array
        reviewed:
          title: Reviewed by the owner's engineers
          type: boolean
        methods:
          description: Code to `high` or `low`. A code that is absent, or `none`,
            has no correlation.
          patternProperties:
            ^[ACMR]_[A-Z][0-9]{2,3}$:
              enum:
              - high
              - low
              - none
              type: string
          title: Methods that confirm it
          type: object
      type: object
    PatchedDefectTypeRequest:
      properties:
        code:
          pattern: ^[ACMR]_[A-Z][0-9]{2,3}$
          title: Code
          type: string
        name:
          maxLength: 200
          title: Name
          type: string
        description:
          maxLength: 5000
          title: Description
          type: string
        synonyms:
          description: What people may type to find it.
          items:
            maxLength: 5000
            type: string
          title: Other words for it
          type: array
        reviewed:
          title: Reviewed by the owner's engineers
          type: boolean
        treatment:
          enum:
          - maintenance
          - structural
          title: Usually needs
          type: string
          x-labels:
            maintenance: Maintenance
            structural: Structural repair
        causes:
          description: Code to `high` or `low`. A code that is absent, or `none`,
            has no correlation.
          patternProperties:
            ^[ACMR]_[A-Z][0-9]{2,3}$:
              enum:
              - high
              - low
              - none
              type: string
          title: Probable causes
          type: object
        methods:
          description: Code to `high` or `low`. A code that is absent, or `none`,
            has no correlation.
          patternProperties:
            ^[ACMR]_[A-Z][0-9]{2,3}$:
              enum:
              - high
              - low
              - none
              type: string
          title: Diagnostic methods
          type: object
        techniques:
          description: Code to `high` or `low`. A code that is absent, or `none`,
            has no correlation.
          patternProperties:
            ^[ACMR]_[A-Z][0-9]{2,3}$:
              enum:
              - high
              - low
              - none
              type: string
          title: Repair techniques
          type: object
      type: object
    PatchedDocumentRequest:
      type: object
      properties:
        title:
          type: string
          minLength: 1
          maxLength: 200
        kind:
          enum:
          - drawing
          - rating
          - letter
          - report
          - other
          type: string
          description: |-
            * `drawing` - Drawing
            * `rating` - Load rating
            * `letter` - Letter
            * `report` - Report
            * `other` - Other
          x-spec-enum-id: ea2b3ccbbeb44731
        issued:
          type:
          - string
          - 'null'
          format: date
          description: The date on the document.
    PatchedImportRequest:
      type: object
      properties:
        options:
          properties:
            year:
              anyOf:
              - type: integer
              - type: 'null'
              description: An earlier year than the one on record only adds history.
                Empty takes it from the file, or goes by its inspection dates.
              maximum: 2200
              minimum: 1900
              title: Year of the inventory
            organisation:
              description: It decides who has access to the new bridges. Empty takes
                it from the file.
              maxLength: 200
              title: Organisation
              type: string
            source:
              description: Keeps bridges apart where two registers use the same numbers.
                Not for FHWA files.
              maxLength: 200
              title: Name of the register
              type: string
            units:
              enum:
              - auto
              - metric
              - us
              title: Units where a column's name gives none
              type: string
              x-labels:
                auto: As the file shows
                metric: m, m², km, tonnes
                us: feet, square feet, miles, US tons
            scale:
              anyOf:
              - enum:
                - nbi
                - percent
                - one_best_of_four
                - one_best_of_five
                - five_best
                - zero_best_of_five
                - one_best_of_six
                - one_best_of_seven
                - seven_best
                - ten_best
                - letters
                type: string
              - type: 'null'
              description: Empty takes it from the values, if they leave no doubt.
              title: Condition scale
              x-labels:
                five_best: 1 to 5, 5 is best
                letters: A to E or F, A is best
                nbi: 0 to 9, 9 is best
                one_best_of_five: 1 to 5, 1 is best
                one_best_of_four: 1.0 to 4.0, 1 is best
                one_best_of_seven: 1 to 7, 1 is best
                one_best_of_six: 1 to 6, 1 is best
                percent: 0 to 100, 100 is best
                seven_best: 1 to 7, 7 is best
                ten_best: 0 to 10, 10 is best
                zero_best_of_five: 0 to 5, 0 is best
            grades:
              description: 'Each with its rating from 0 to 9, or good, fair or poor:
                1=8, 3U=poor, 80-100=9.'
              maxLength: 5000
              title: The file's own grades
              type: string
            materials:
              description: Such as BA=reinforced_concrete, 3=steel. Ours are reinforced_concrete,
                prestressed_concrete, steel, timber, masonry, other.
              maxLength: 5000
              title: The file's own names of materials
              type: string
            decimal:
              anyOf:
              - enum:
                - .
                - ','
                type: string
              - type: 'null'
              title: Decimals follow
              x-labels:
                ',': 'A comma: 1.234,5'
                .: 'A point: 1,234.5'
            date_order:
              anyOf:
              - enum:
                - dmy
                - mdy
                type: string
              - type: 'null'
              title: Dates begin with
              x-labels:
                dmy: The day
                mdy: The month
            replace_edits:
              title: Also replace values that were entered by hand
              type: boolean
            accept_held:
              description: Such as a bridge that has moved far. Otherwise you decide
                on each afterwards.
              title: Take in rows that would be held back
              type: boolean
            crs:
              description: Its code, such as EPSG:27700, for eastings and northings.
                Empty takes it from a map file.
              maxLength: 200
              title: Coordinate system
              type: string
            sheet:
              maxLength: 200
              title: Sheet, layer, or file in the archive
              type: string
            encoding:
              description: Such as cp1250. Empty detects it.
              maxLength: 200
              title: Text encoding
              type: string
          title: ImportOptions
          type: object
        columns:
          anyOf:
          - additionalProperties:
              maxLength: 200
              type: string
            propertyNames:
              maxLength: 200
            type: object
          - type: 'null'
          - type: 'null'
          description: 'Each column''s name with its field: reference, source, name,
            organisation, district, road, crosses, latitude, longitude, easting, northing,
            built, reconstructed, material, structure_type, spans, length, max_span,
            width, deck_area, design_load, daily_traffic, traffic_year, truck_share,
            lanes, detour, load_rating, status, posted, closed, scour_critical, inspection_interval,
            inspection_date, condition, deck, superstructure, substructure, culvert,
            condition_in_year, year. Null guesses them. A unit may follow the field,
            as in length:ft. A PATCH replaces them all.'
    PatchedInspectionRequest:
      properties:
        bridge:
          type: integer
        status:
          enum:
          - draft
          - submitted
          - approved
          - superseded
          - withdrawn
          type: string
          x-spec-enum-id: 9e6b0d5c5ee1a9da
          description: |-
            A new report is a draft. Send submitted or approved to take it there at once.

            * `draft` - draft
            * `submitted` - submitted
            * `approved` - approved
            * `superseded` - superseded
            * `withdrawn` - withdrawn
        client_id:
          type:
          - string
          - 'null'
          format: uuid
          description: Your own id for a new report. Sending it again makes no second
            one.
        date:
          format: date
          title: Date
          type: string
        kind:
          enum:
          - current
          - detailed
          - structural
          - underwater
          - nstm
          - special
          title: Kind
          type: string
          x-labels:
            current: Routine inspection
            detailed: Detailed inspection
            nstm: Steel tension member inspection
            special: Special inspection
            structural: Structural investigation
            underwater: Underwater inspection
        inspector:
          maxLength: 200
          title: Inspector
          type: string
        weather:
          maxLength: 200
          title: Weather
          type: string
        example:
          title: This is an invented example
          type: boolean
        notes:
          maxLength: 5000
          title: Notes
          type: string
        ratings:
          $ref: '#/components/schemas/PatchedSpecRatings'
          description: 0 is failed and 9 excellent. Empty means not rated.
          title: Condition ratings
        not_applicable:
          description: Components that the bridge lacks. They have no rating.
          items:
            enum:
            - deck
            - superstructure
            - substructure
            - culvert
            type: string
          maxItems: 4
          title: Rated N
          type: array
        findings:
          items:
            $ref: '#/components/schemas/SpecFindingSpec'
          maxItems: 1000
          title: Defects
          type: array
        measurements:
          items:
            discriminator:
              mapping:
                bar_diameter: '#/components/schemas/SpecBarDiameterReading'
                carbonation: '#/components/schemas/SpecCarbonationReading'
                chloride: '#/components/schemas/SpecChlorideReading'
                core_strength: '#/components/schemas/SpecCoreStrengthReading'
                corrosion_rate: '#/components/schemas/SpecCorrosionRateReading'
                cover: '#/components/schemas/SpecCoverReading'
                crack_width: '#/components/schemas/SpecCrackWidthReading'
                girder_half_cell: '#/components/schemas/SpecGirderHalfCellReading'
                girder_visual: '#/components/schemas/SpecGirderVisualReading'
                half_cell: '#/components/schemas/SpecHalfCellReading'
                strands: '#/components/schemas/SpecStrandReading'
                visual: '#/components/schemas/SpecVisualReading'
              propertyName: kind
            oneOf:
            - $ref: '#/components/schemas/SpecCoverReading'
            - $ref: '#/components/schemas/SpecChlorideReading'
            - $ref: '#/components/schemas/SpecCarbonationReading'
            - $ref: '#/components/schemas/SpecHalfCellReading'
            - $ref: '#/components/schemas/SpecCorrosionRateReading'
            - $ref: '#/components/schemas/SpecBarDiameterReading'
            - $ref: '#/components/schemas/SpecStrandReading'
            - $ref: '#/components/schemas/SpecCoreStrengthReading'
            - $ref: '#/components/schemas/SpecVisualReading'
            - $ref: '#/components/schemas/SpecCrackWidthReading'
            - $ref: '#/components/schemas/SpecGirderVisualReading'
            - $ref: '#/components/schemas/SpecGirderHalfCellReading'
          maxItems: 10000
          title: Test results
          type: array
        elements:
          items:
            $ref: '#/components/schemas/SpecElementCondition'
          maxItems: 1000
          title: Element condition states
          type: array
      type: object
    PatchedKnowledgeTechniqueRequest:
      properties:
        code:
          pattern: ^[ACMR]_[A-Z][0-9]{2,3}$
          title: Code
          type: string
        name:
          maxLength: 200
          title: Name
          type: string
        description:
          maxLength: 5000
          title: Description
          type: string
        synonyms:
          description: What people may type to find it.
          items:
            maxLength: 5000
            type: string
          title: Other words for it
          type: array
        reviewed:
          title: Reviewed by the owner's engineers
          type: boolean
        treatment:
          enum:
          - maintenance
          - structural
          title: Kind of work
          type: string
          x-labels:
            maintenance: Maintenance
            structural: Structural repair
        unit:
          enum:
          - m2
          - m
          - each
          title: Priced per
          type: string
          x-labels:
            each: piece
            m: m
            m2: m²
        unit_price:
          description: For the maintenance list. Repair plans take theirs from Prices
            and techniques.
          maximum: 1000000000000.0
          minimum: 0
          title: Unit price
          type: number
          x-unit: money
        price_is_placeholder:
          description: Changing the price clears this.
          title: The price is a placeholder
          type: boolean
      type: object
    PatchedMethodRequest:
      properties:
        code:
          pattern: ^[ACMR]_[A-Z][0-9]{2,3}$
          title: Code
          type: string
        name:
          maxLength: 200
          title: Name
          type: string
        description:
          maxLength: 5000
          title: Description
          type: string
        synonyms:
          description: What people may type to find it.
          items:
            maxLength: 5000
            type: string
          title: Other words for it
          type: array
        reviewed:
          title: Reviewed by the owner's engineers
          type: boolean
      type: object
    PatchedPhotoRequest:
      type: object
      properties:
        finding:
          type: string
          description: The defect's key; empty for a general view.
          maxLength: 40
        caption:
          type: string
          maxLength: 200
        marks:
          items:
            $ref: '#/components/schemas/SpecMark'
          maxItems: 50
          type: array
          description: The picture at `url` is without them.
    PatchedProgrammeRequest:
      properties:
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
        first_year:
          maximum: 2400
          minimum: 1900
          title: First year
          type: integer
        years:
          maximum: 40
          minimum: 1
          title: Horizon
          type: integer
          x-unit: years
        budgets:
          description: Such as 500,000; 750,000. The last holds for the remaining
            years.
          items:
            type: number
          maxItems: 40
          title: Yearly budgets
          type: array
          x-unit: money
        goal:
          anyOf:
          - type: number
          - type: 'null'
          description: The plan then says what budget reaches it by the last year.
            The US limit is 10%.
          maximum: 100
          minimum: 0
          title: Goal for the share of deck area that is poor
          x-unit: '%'
        compare:
          title: Work out other budgets, and the one that holds today's condition
          type: boolean
        keep_adopted:
          title: Keep the work that is adopted
          type: boolean
        pinned:
          items:
            $ref: '#/components/schemas/SpecWorkChoice'
          maxItems: 2000
          title: Work that must be done
          type: array
        excluded:
          items:
            $ref: '#/components/schemas/SpecWorkChoice'
          maxItems: 2000
          title: Work that must not be done
          type: array
      type: object
    PatchedRepairTechniqueRequest:
      description: What a structural repair costs, and what it does to the model.
      properties:
        code:
          description: As in the knowledge base, such as R_D01.
          pattern: ^[A-Za-z0-9_-]{1,40}$
          title: Code
          type: string
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
        unit:
          enum:
          - m2
          - each
          title: Unit
          type: string
          x-labels:
            each: A cross-section, or the bridge
            m2: A square metre
        hours:
          maximum: 1000000.0
          minimum: 0
          title: Labour
          type: number
          x-unit: hours a unit
        materials:
          maximum: 1000000000000.0
          minimum: 0
          title: Materials and equipment
          type: number
          x-unit: money a unit
        output:
          maximum: 1000000.0
          minimum: 0.001
          title: Output
          type: number
          x-unit: units a day
        setup_days:
          description: Spent once, however many cross-sections share the closure.
          maximum: 2000
          minimum: 0
          title: Setting up and curing
          type: number
          x-unit: days
        lanes_closed:
          description: As many as the bridge has, or more, closes it.
          maximum: 99
          minimum: 0
          title: Lanes closed
          type: integer
        coverage:
          description: Kept from release 0.1.0. A plan pays for the whole of each
            face that it treats.
          maximum: 100
          minimum: 1
          title: Surface treated (not used)
          type: number
          x-unit: '%'
        most_repairs:
          maximum: 20
          minimum: 1
          title: Most repairs in one plan
          type: integer
        diverted:
          description: 'For a load restriction: their crossings are lost from then
            on.'
          maximum: 100
          minimum: 0
          title: Heavy vehicles sent round
          type: number
          x-unit: '%'
        offered:
          title: Consider it in repair plans
          type: boolean
        placeholder:
          description: Untick this once the figures are your own.
          title: These prices are placeholders
          type: boolean
        effect:
          $ref: '#/components/schemas/PatchedSpecRepairEffect'
          title: Effect on the model
      type: object
    PatchedSectionRequest:
      type: object
      properties:
        bridge:
          type: integer
        kind:
          type: string
          enum:
          - beam
          - box_girder
          - column
          - culvert
          - prestressed_girder
          - slab
          - slab_strip
          description: Each has its own fields.
        name:
          type: string
        span:
          anyOf:
          - type: number
          - type: 'null'
        thickness:
          type: number
        layers:
          anyOf:
          - type: array
            items:
              $ref: '#/components/schemas/SpecLayer'
          - type: array
            items:
              $ref: '#/components/schemas/SpecSlabLayer'
          - type: array
            items:
              $ref: '#/components/schemas/SpecCulvertLayer'
        modes:
          anyOf:
          - type: array
            items:
              enum:
              - bending
              - shear
              - crack_width
              - deflection
              - punching
              type: string
          - type: array
            items:
              enum:
              - bending
              - shear
              - crack_width
              - deflection
              type: string
          - type: array
            items:
              enum:
              - bending
              - shear
              - decompression
              type: string
          - type: array
            items:
              enum:
              - bending
              - shear
              type: string
          - type: array
            items:
              enum:
              - bending
              - sideways
              type: string
        span_before:
          anyOf:
          - type: number
          - type: 'null'
        span_after:
          anyOf:
          - type: number
          - type: 'null'
        load_width:
          type: number
        width:
          anyOf:
          - type: number
          - type: 'null'
        crack_limit:
          type: number
        deflection_limit:
          type: number
        exposures:
          $ref: '#/components/schemas/PatchedSpecFaceExposures'
        load_cases:
          type: array
          items:
            $ref: '#/components/schemas/SpecLoadCase'
        margin:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecOwnMargin'
          - type: 'null'
        thickness_distribution:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
        skew:
          type: number
        start_edge:
          type: string
          enum:
          - simple
          - fixed
          - free
        end_edge:
          type: string
          enum:
          - simple
          - fixed
          - free
        left_edge:
          type: string
          enum:
          - simple
          - fixed
          - free
        right_edge:
          type: string
          enum:
          - simple
          - fixed
          - free
        left_footway:
          type: number
        right_footway:
          type: number
        marked_lanes:
          anyOf:
          - type: integer
          - type: 'null'
        mechanisms:
          type: string
          enum:
          - all
          - full_width
        depth:
          type: number
        web_width:
          type: number
        flange_width:
          anyOf:
          - type: number
          - type: 'null'
        deck_thickness:
          anyOf:
          - type: number
          - type: 'null'
        spacing:
          type: number
        bars:
          anyOf:
          - type: array
            items:
              $ref: '#/components/schemas/SpecBeamLayer'
          - $ref: '#/components/schemas/PatchedSpecColumnBars'
        links:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecLinks'
          - type: 'null'
        extra_load:
          type: number
        lane_share:
          anyOf:
          - type: number
          - type: 'null'
        position:
          $ref: '#/components/schemas/PatchedSpecPosition'
        depth_distribution:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
        deck_thickness_distribution:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
        shape:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecStandardShape'
          - $ref: '#/components/schemas/PatchedSpecIShape'
          - $ref: '#/components/schemas/PatchedSpecBoxShape'
          - $ref: '#/components/schemas/PatchedSpecSlabShape'
        concrete:
          type: number
        composite:
          type: boolean
        tensioning:
          type: string
          enum:
          - pretensioned
          - post_tensioned
        strands:
          type: array
          items:
            $ref: '#/components/schemas/SpecStrandRow'
        strand_strength:
          type: number
        low_relaxation:
          type: boolean
        initial_stress:
          type: number
        link_zone:
          anyOf:
          - type: number
          - type: 'null'
        middle_link_spacing:
          anyOf:
          - type: number
          - type: 'null'
        beam_load:
          type: number
        deck_width:
          anyOf:
          - type: number
          - type: 'null'
        transfer_strength:
          anyOf:
          - type: number
          - type: 'null'
        losses:
          anyOf:
          - type: number
          - type: 'null'
        hold_down:
          type: number
        overhang:
          type: number
        height:
          type: number
        cells:
          type: integer
        roof:
          type: number
        wall:
          type: number
        floor:
          anyOf:
          - type: number
          - type: 'null'
        fill:
          type: number
        fixed_feet:
          type: boolean
        soil_weight:
          type: number
        earth_pressure:
          type: number
        length_factor:
          type: number
        deck_weight:
          anyOf:
          - type: number
          - type: 'null'
        eccentricity:
          type: number
        width_distribution:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
        spans:
          type: array
          items:
            type: number
        bottom_width:
          type: number
        element_length:
          type: number
        tendon_strength:
          type: number
        prestress:
          type: number
        collapse:
          type: string
          enum:
          - first_section
          - mechanism
        boxes:
          type: array
          items:
            $ref: '#/components/schemas/SpecBoxSection'
        traffic:
          $ref: '#/components/schemas/PatchedSpecGirderTraffic'
        zones:
          type: array
          items:
            $ref: '#/components/schemas/SpecZone'
        zone_stretches:
          type: array
          items:
            $ref: '#/components/schemas/SpecZoneStretch'
    PatchedSpecAssumedStrength:
      description: The values beside it that nobody gave. Sent back unchanged, they
        stay assumed.
      properties:
        concrete:
          anyOf:
          - type: number
          - type: 'null'
          title: Characteristic cube strength
          x-unit: MPa
        steel:
          anyOf:
          - type: number
          - type: 'null'
          title: Characteristic yield strength
          x-unit: MPa
        bond:
          anyOf:
          - enum:
            - ribbed
            - plain
            type: string
          - type: 'null'
          title: Bars are
      type: object
    PatchedSpecBoxShape:
      description: Box, by its dimensions
      properties:
        kind:
          const: box
          default: box
          title: Kind
          type: string
        depth:
          description: Without the deck.
          maximum: 4000
          minimum: 200
          title: Depth of the beam
          type: number
          x-unit: mm
        width:
          maximum: 4000
          minimum: 400
          title: Width
          type: number
          x-unit: mm
        web:
          maximum: 1000
          minimum: 60
          title: Width of each of the two webs
          type: number
          x-unit: mm
        top_thickness:
          maximum: 600
          minimum: 50
          title: Thickness of the top flange
          type: number
          x-unit: mm
        bottom_thickness:
          maximum: 600
          minimum: 50
          title: Thickness of the bottom flange
          type: number
          x-unit: mm
        fillet:
          maximum: 400
          minimum: 0
          title: Fillets in the void's corners
          type: number
          x-unit: mm
      type: object
    PatchedSpecBudget:
      properties:
        construction_cost:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 10000000000000.0
          minimum: 0
          title: Construction cost
          x-unit: money
        yearly_maintenance:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 10000000000000.0
          minimum: 0
          title: Maintenance budget
          x-unit: money a year
      type: object
    PatchedSpecColumnBars:
      description: Two equal rows of bars, along the faces that bending puts in tension
        and compression.
      properties:
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
        count:
          maximum: 200
          minimum: 2
          title: Bars in each of the two rows
          type: integer
        diameter:
          maximum: 60
          minimum: 4
          title: Bar diameter
          type: number
          x-unit: mm
          x-us:
            variant: bar
        cover:
          description: From the face to these bars' surface.
          maximum: 300
          minimum: 5
          title: Cover
          type: number
          x-unit: mm
        cover_distribution:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          title: 'Cover: own distribution'
          x-unit: mm
        diameter_distribution:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          title: 'Bar diameter as built: own distribution'
          x-unit: mm
      type: object
    PatchedSpecCombinations:
      description: A factor on each arrangement of Load Model 1. The worst governs,
        and 0 leaves one out.
      properties:
        lane_one:
          maximum: 3
          minimum: 0
          title: Lane 1 alone
          type: number
        marked_lanes:
          maximum: 3
          minimum: 0
          title: All marked lanes
          type: number
        packed_lanes:
          maximum: 3
          minimum: 0
          title: Packed lanes over the whole road
          type: number
        footway:
          maximum: 3
          minimum: 0
          title: Accidental axle on a footway
          type: number
      type: object
    PatchedSpecCostFactors:
      properties:
        benefit_per_vehicle:
          description: What the detour would cost a vehicle if there were no bridge.
          maximum: 1000000.0
          minimum: 0
          title: Benefit of a crossing
          type: number
          x-unit: money a vehicle
        delay_per_vehicle:
          description: For each vehicle that would have used it.
          maximum: 1000000.0
          minimum: 0
          title: Cost of a closed lane
          type: number
          x-unit: money a vehicle
        failure_cost:
          description: Rebuilding, and the harm to people and property.
          maximum: 10000000000000.0
          minimum: 0
          title: Direct cost of a collapse
          type: number
          x-unit: money
        price_year:
          anyOf:
          - type: integer
          - type: 'null'
          description: A year. They are brought forward at the discount rate. Empty
            means today's prices.
          maximum: 2200
          minimum: 1900
          title: These three are in prices of
        rebuilding_days:
          maximum: 3650
          minimum: 0
          title: Time to rebuild
          type: number
          x-unit: days
        distance:
          maximum: 5000
          minimum: 0
          title: Distance from headquarters
          type: number
          x-unit: km
        difficulty:
          enum:
          - easy
          - awkward
          - hard
          title: Access for repairs
          type: string
          x-labels:
            awkward: Awkward (× 1.3)
            easy: Easy (× 1.0)
            hard: Hard (× 1.5)
        working_time:
          enum:
          - normal
          - limited
          - tight
          title: Time allowed for repairs
          type: string
          x-labels:
            limited: Limited, such as off-peak (× 1.3)
            normal: Normal hours (× 1.0)
            tight: Tight, such as nights only (× 1.5)
        requirement:
          enum:
          - index
          - service_life
          - both
          title: A repair plan must give
          type: string
          x-labels:
            both: Both
            index: The target index in every year
            service_life: The minimum service life
        minimum_service_life:
          anyOf:
          - type: integer
          - type: 'null'
          description: It ends when a crack of critical width is more likely than
            not. Empty means the planned life.
          maximum: 1200
          minimum: 1
          title: Minimum service life
          x-unit: years of age
      type: object
    PatchedSpecDesign:
      properties:
        built:
          anyOf:
          - type: integer
          - type: 'null'
          description: Ages count from 1 January of this year.
          maximum: 2200
          minimum: 1000
          title: Year built
        life:
          maximum: 200
          minimum: 10
          title: Planned life
          type: integer
          x-unit: years
        material:
          enum:
          - reinforced_concrete
          - prestressed_concrete
          - steel
          - timber
          - masonry
          - other
          title: Material
          type: string
        structure_type:
          maxLength: 200
          title: Type of structure
          type: string
        spans:
          anyOf:
          - type: integer
          - type: 'null'
          maximum: 10000
          minimum: 1
          title: Spans
        length:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 200000
          minimum: 0.5
          title: Total length
          x-unit: m
        width:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 1000
          minimum: 0.5
          title: Deck width
          x-unit: m
        design_load:
          description: As written on the drawings.
          maxLength: 200
          title: Design load
          type: string
      type: object
    PatchedSpecDeterioration:
      properties:
        exposure:
          description: 'Name the place if you can: even the level High is far milder
            than the sea. Test results correct it.'
          enum:
          - none
          - low
          - medium
          - high
          - sea_splash
          - sea_air
          - de_icing
          - leaking_joint
          - waterproofed
          - inland
          title: Exposure to chlorides
          type: string
          x-labels:
            de_icing: De-icing spray
            high: High
            inland: Inland, with no salt
            leaking_joint: Under a leaking joint
            low: Low
            medium: Medium
            none: No chlorides
            sea_air: Sea air
            sea_splash: 'Sea: tides and splash'
            waterproofed: Under waterproofing
        presets:
          enum:
          - '1998'
          - '1997'
          title: Values for low, medium and high
          type: string
          x-labels:
            '1997': 'Thoft-Christensen 1997b: corrosion at 2 to 5 µA/cm²'
            '1998': 'Thoft-Christensen 1998: corrosion at 1 to 3 µA/cm²'
        carbonation:
          description: 'Low, medium and high advance 2, 4 and 6 mm/√year: from dense,
            wet concrete to porous, sheltered concrete.'
          enum:
          - none
          - low
          - medium
          - high
          title: Carbonation
          type: string
        ageing:
          description: Slows diffusion with time. It needs your own diffusion coefficient,
            at 28 days.
          enum:
          - none
          - portland
          - fly_ash
          - slag
          title: Ageing of the concrete
          type: string
          x-labels:
            fly_ash: With fly ash
            none: Left out
            portland: Portland cement
            slag: With slag
        critical_crack:
          description: It ends the third service life.
          maximum: 5
          minimum: 0.05
          title: Critical width of a corrosion crack
          type: number
          x-unit: mm
        corrosion_coefficient:
          description: 0.0232 is Faraday's law for uniform corrosion. A higher value
            takes the place of as much of the pitting factor.
          maximum: 0.2
          minimum: 0.01
          title: Loss of bar diameter
          type: number
          x-unit: mm a year for 1 µA/cm²
          x-us:
            hint: 0.913 is Faraday's law for uniform corrosion. A higher value takes
              the place of as much of the pitting factor.
        cement_content:
          description: Converts chloride results to a share of the cement.
          maximum: 800
          minimum: 100
          title: Cement content
          type: number
          x-unit: kg/m³
        concrete_density:
          maximum: 3500
          minimum: 1200
          title: Density of chloride samples
          type: number
          x-unit: kg/m³
          x-us:
            variant: pcf
        correlation:
          description: Of diffusion, surface chloride, carbonation and corrosion rate.
            It decides how far a test at one cross-section informs the others.
          maximum: 0.8
          minimum: 0
          title: Correlation between cross-sections
          type: number
        exposures:
          $ref: '#/components/schemas/PatchedSpecFaceExposures'
          description: Empty means as for the bridge.
          title: Exposure by face
        diffusion_distribution:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          description: 'Default: by exposure, with a mean of 25 to 35 mm²/year.'
          title: 'Diffusion coefficient: own distribution'
          x-unit: mm²/year
        ageing_distribution:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          description: 'Default: by cement, normal with mean 0.30, 0.60 or 0.45.'
          title: 'Ageing exponent: own distribution'
        surface_chloride_distribution:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          description: 'Default: by exposure, with a mean of up to 4.4.'
          title: 'Surface chloride: own distribution'
          x-unit: '% of cement'
        initial_chloride_distribution:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          description: 'Default: none.'
          title: 'Initial chloride: own distribution'
          x-unit: '% of cement'
        critical_chloride_distribution:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          description: 'Default: 0.6 ± 0.15, or 0.3 ± 0.05 for low, medium and high.'
          title: 'Critical chloride: own distribution'
          x-unit: '% of cement'
        carbonation_rate_distribution:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          description: 'Default: lognormal, varying by 35%.'
          title: 'Carbonation rate: own distribution'
          x-unit: mm/√year
        corrosion_rate_distribution:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          description: 'Default: by exposure, with a mean of 1 to 6.'
          title: 'Corrosion rate: own distribution'
          x-unit: µA/cm²
        crack_factor_distribution:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          description: 'Default: uniform from 1.5 to 5.'
          title: 'Crack width over lost diameter: own distribution'
        pitting_distribution:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          description: 'Default: lognormal, fitted to tests; the papers have no pits.'
          title: 'Diameter lost at the thinnest place over the mean loss: own distribution'
      type: object
    PatchedSpecFaceExposures:
      description: Where a face differs from the rest.
      properties:
        top:
          anyOf:
          - enum:
            - none
            - low
            - medium
            - high
            - sea_splash
            - sea_air
            - de_icing
            - leaking_joint
            - waterproofed
            - inland
            type: string
          - type: 'null'
          title: Top face
          x-labels:
            de_icing: De-icing spray
            high: High
            inland: Inland, with no salt
            leaking_joint: Under a leaking joint
            low: Low
            medium: Medium
            none: No chlorides
            sea_air: Sea air
            sea_splash: 'Sea: tides and splash'
            waterproofed: Under waterproofing
        bottom:
          anyOf:
          - enum:
            - none
            - low
            - medium
            - high
            - sea_splash
            - sea_air
            - de_icing
            - leaking_joint
            - waterproofed
            - inland
            type: string
          - type: 'null'
          title: Bottom face
          x-labels:
            de_icing: De-icing spray
            high: High
            inland: Inland, with no salt
            leaking_joint: Under a leaking joint
            low: Low
            medium: Medium
            none: No chlorides
            sea_air: Sea air
            sea_splash: 'Sea: tides and splash'
            waterproofed: Under waterproofing
        side:
          anyOf:
          - enum:
            - none
            - low
            - medium
            - high
            - sea_splash
            - sea_air
            - de_icing
            - leaking_joint
            - waterproofed
            - inland
            type: string
          - type: 'null'
          title: Sides
          x-labels:
            de_icing: De-icing spray
            high: High
            inland: Inland, with no salt
            leaking_joint: Under a leaking joint
            low: Low
            medium: Medium
            none: No chlorides
            sea_air: Sea air
            sea_splash: 'Sea: tides and splash'
            waterproofed: Under waterproofing
      type: object
    PatchedSpecGirderTraffic:
      description: The year's largest traffic load, uniform over whole spans, with
        a Gumbel distribution
      properties:
        from_bridge:
          description: It is also used where you have changed that load, and nothing
            here.
          title: Use the bridge's traffic load instead
          type: boolean
        mean:
          anyOf:
          - type: number
          - type: 'null'
          description: Over the whole width. Empty gives the undamaged girder the
            index below.
          maximum: 5000
          minimum: 1
          title: Mean
          x-unit: kN/m
        variation:
          description: Standard deviation over mean.
          maximum: 0.6
          minimum: 0.05
          title: Coefficient of variation
          type: number
        undamaged_index:
          description: 'For one year and the first section to fail. Used only where
            the mean is empty: the girder is then assumed to have been built this
            safe, and is not checked.'
          maximum: 7
          minimum: 2
          title: Index of the undamaged girder
          type: number
      type: object
    PatchedSpecIShape:
      description: I or T, by its dimensions
      properties:
        kind:
          const: i_or_t
          default: i_or_t
          title: Kind
          type: string
        depth:
          description: Without the deck.
          maximum: 4000
          minimum: 200
          title: Depth of the beam
          type: number
          x-unit: mm
        web:
          description: Both together, for a double T.
          maximum: 2000
          minimum: 75
          title: Width of the web
          type: number
          x-unit: mm
        top_width:
          maximum: 4000
          minimum: 75
          title: Width of the top flange
          type: number
          x-unit: mm
        top_thickness:
          maximum: 600
          minimum: 40
          title: Its thickness
          type: number
          x-unit: mm
        top_taper:
          maximum: 600
          minimum: 0
          title: Height of its taper
          type: number
          x-unit: mm
        bottom_width:
          anyOf:
          - type: number
          - type: 'null'
          description: Empty for a T.
          maximum: 2000
          minimum: 75
          title: Width of the bottom flange
          x-unit: mm
        bottom_thickness:
          maximum: 600
          minimum: 0
          title: Its thickness
          type: number
          x-unit: mm
        bottom_taper:
          maximum: 600
          minimum: 0
          title: Height of its taper
          type: number
          x-unit: mm
      type: object
    PatchedSpecLinks:
      description: A beam's upright shear reinforcement near the supports, or a column's
        ties.
      properties:
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
        legs:
          maximum: 20
          minimum: 1
          title: Legs
          type: integer
        diameter:
          maximum: 60
          minimum: 4
          title: Bar diameter
          type: number
          x-unit: mm
          x-us:
            variant: bar
        spacing:
          description: From centre to centre.
          maximum: 1000
          minimum: 20
          title: Spacing
          type: number
          x-unit: mm
        cover:
          description: From the face to these bars' surface.
          maximum: 300
          minimum: 5
          title: Cover
          type: number
          x-unit: mm
        cover_distribution:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          title: 'Cover: own distribution'
          x-unit: mm
        diameter_distribution:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          title: 'Bar diameter as built: own distribution'
          x-unit: mm
      type: object
    PatchedSpecLoad:
      properties:
        surfacing:
          maximum: 100
          minimum: 0
          title: Surfacing and finishes
          type: number
          x-unit: kN/m²
        unit_weight:
          maximum: 40
          minimum: 12
          title: Weight of the concrete
          type: number
          x-unit: kN/m³
        model:
          enum:
          - load_model_1
          - plain
          - us_trucks
          title: Traffic load
          type: string
          x-labels:
            load_model_1: Eurocode Load Model 1
            plain: A uniform and a point load
            us_trucks: United States trucks
        intensity:
          enum:
          - eurocode
          - uk_study
          title: Intensity of Load Model 1
          type: string
          x-labels:
            eurocode: 'Heavy: the full model once in 1,000 years'
            uk_study: 'Lighter: the UK slab of Thoft-Christensen (1998)'
        combinations:
          $ref: '#/components/schemas/PatchedSpecCombinations'
          title: Arrangements of Load Model 1
        lorries_a_day:
          anyOf:
          - type: number
          - type: 'null'
          description: For US trucks. Empty means from the bridge's traffic, or else
            5,000.
          maximum: 100000
          minimum: 0
          title: Lorries a day, one way
        posting_obeyed:
          description: 'For US trucks: it limits what a load restriction can do.'
          maximum: 99
          minimum: 0
          title: Overweight lorries that obey a posting
          type: number
          x-unit: '%'
        uniform:
          description: In place of Load Model 1. The characteristic value, reached
            once in 50 years.
          maximum: 500
          minimum: 0
          title: Uniform load
          type: number
          x-unit: kN/m²
        point:
          description: In place of Load Model 1, at the worst place. The characteristic
            value.
          maximum: 10000
          minimum: 0
          title: Point load
          type: number
          x-unit: kN
        traffic_variation:
          description: Deviation over mean, for uniform and point loads and for imported
            yearly maxima.
          maximum: 0.4
          minimum: 0.01
          title: Variation of the yearly largest load
          type: number
        surfacing_distribution:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          description: 'Default: lognormal, deviation 25% of the mean.'
          title: 'Surfacing: own distribution'
          x-unit: kN/m²
        unit_weight_distribution:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          description: 'Default: normal, deviation 4% of the mean.'
          title: 'Weight of the concrete: own distribution'
          x-unit: kN/m³
        permanent_factor:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          description: 'Default: normal, 1 ± 0.07.'
          title: 'Factor on other permanent loads and imported effects: own distribution'
        effect_model:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          description: 'Default: lognormal, 1 ± 0.1; the papers have none.'
          title: 'Model factor for load effects: own distribution'
        static_factor:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          description: 'Default: Gumbel, 0.483 ± 0.036 (heavy) or 0.352 ± 0.026 (lighter).'
          title: 'Yearly largest static factor: own distribution'
        dynamic_factor:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          description: 'Default: normal, 1.27 ± 0.2.'
          title: 'Dynamic factor: own distribution'
        uniform_distribution:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          description: 'Default: Gumbel, from the characteristic value.'
          title: 'Yearly largest uniform load: own distribution'
          x-unit: kN/m²
        point_distribution:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          description: 'Default: Gumbel, from the characteristic value.'
          title: 'Yearly largest point load: own distribution'
          x-unit: kN
      type: object
    PatchedSpecOwnMargin:
      properties:
        expression:
          description: 'It fails at 0 or below, such as M_R - M_G - M_Q. A formula
            is metric for everyone. Effects in kNm and kN: M_G, V_G, N_G (permanent)
            and M_Q, V_Q, N_Q (traffic). Q is the yearly largest traffic over its
            mean. In mm and MPa: h, b, fc, fy, and the steel left, A_s, at depth d.
            Not for columns: A_top, d_top, A_links, and the resistances M_R, M_R_top
            and V_R.'
          maxLength: 5000
          title: Margin
          type: string
        variables:
          items:
            $ref: '#/components/schemas/SpecOwnVariable'
          maxItems: 20
          title: Further variables
          type: array
      type: object
    PatchedSpecPosition:
      properties:
        beams:
          anyOf:
          - type: integer
          - type: 'null'
          description: For AASHTO's distribution factors. Empty means as many as fit
            in the deck's width.
          maximum: 100
          minimum: 2
          title: Beams side by side
        kerb:
          anyOf:
          - type: number
          - type: 'null'
          description: Empty for an inner beam. Negative if the web lies outside the
            road.
          maximum: 3
          minimum: -3
          title: 'Outer beam: from its web out to the kerb'
          x-unit: m
        skew:
          description: 0 is square. It changes the share of US trucks only.
          maximum: 60
          minimum: 0
          title: Skew
          type: number
          x-unit: °
      type: object
    PatchedSpecRatingChoices:
      properties:
        condition:
          anyOf:
          - enum:
            - good
            - fair
            - poor
            type: string
          - type: 'null'
          description: For LRFR's condition factor. Empty means from the latest condition
            rating.
          title: Condition of the members
        vehicles:
          description: They are rated beside the shipped ones.
          items:
            $ref: '#/components/schemas/SpecOwnVehicle'
          maxItems: 20
          title: Own and permit vehicles
          type: array
      type: object
    PatchedSpecRatings:
      description: Condition ratings, from 0 (failed) to 9 (excellent). Empty means
        not rated.
      properties:
        deck:
          anyOf:
          - type: integer
          - type: 'null'
          maximum: 9
          minimum: 0
          title: Deck
        superstructure:
          anyOf:
          - type: integer
          - type: 'null'
          maximum: 9
          minimum: 0
          title: Superstructure
        substructure:
          anyOf:
          - type: integer
          - type: 'null'
          maximum: 9
          minimum: 0
          title: Substructure
        culvert:
          anyOf:
          - type: integer
          - type: 'null'
          maximum: 9
          minimum: 0
          title: Culvert
        overall:
          anyOf:
          - type: integer
          - type: 'null'
          description: Only where its components are not rated.
          maximum: 9
          minimum: 0
          title: Whole bridge
      type: object
    PatchedSpecRepairEffect:
      description: The default changes nothing. Lost steel stays lost unless `restores_steel`
        is set.
      properties:
        renews_cover:
          description: Chlorides and carbonation start again from the surface, and
            the concrete's own properties are drawn afresh unless they are listed
            below.
          title: Renews the cover
          type: boolean
        residual_corrosion:
          description: Share of the old rate, on bars that were corroding and were
            not cleaned.
          maximum: 1
          minimum: 0
          title: Corrosion that goes on under new cover
          type: number
        restores_steel:
          title: Replaces corroded bars
          type: boolean
        added_cover:
          description: The bars stay where they are.
          maximum: 300
          minimum: 0
          title: Added cover
          type: number
          x-unit: mm
        ingress_factor:
          description: 1 is no protection.
          maximum: 1
          minimum: 0
          title: Speed of ingress while protected
          type: number
        corrosion_factor:
          description: 1 is no protection.
          maximum: 1
          minimum: 0
          title: Corrosion rate while protected
          type: number
        protection_life:
          maximum: 100
          minimum: 0
          title: Life of the protection
          type: number
          x-unit: years
        strength_factor:
          description: It adds no shear strength, unless the structure is replaced.
            Repeating the repair does not compound it.
          maximum: 3
          minimum: 1
          title: Factor on bending resistance
          type: number
        traffic_factor:
          description: For the whole bridge, from then on.
          maximum: 1
          minimum: 0.05
          title: Traffic load factor
          type: number
        replaces:
          description: Every variable is drawn afresh, strength included.
          title: Replaces the structure
          type: boolean
        faces:
          description: None means all. An overlay reaches only the top.
          items:
            enum:
            - top
            - bottom
            - side
            type: string
          maxItems: 3
          title: Faces treated
          type: array
        changes:
          description: The others stay as they are.
          items:
            $ref: '#/components/schemas/SpecVariableChange'
          maxItems: 10
          title: Changed variables
          type: array
      type: object
    PatchedSpecSite:
      properties:
        organisation:
          description: The owner. It decides who has access.
          maxLength: 200
          title: Organisation
          type: string
        district:
          maxLength: 200
          title: District
          type: string
        road:
          maxLength: 200
          title: Carries
          type: string
        crosses:
          maxLength: 200
          title: Crosses
          type: string
        latitude:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 90
          minimum: -90
          title: Latitude
          x-unit: ° north
        longitude:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 180
          minimum: -180
          title: Longitude
          x-unit: ° east
      type: object
    PatchedSpecSlabShape:
      description: Solid or voided slab, by its dimensions
      properties:
        kind:
          const: slab
          default: slab
          title: Kind
          type: string
        depth:
          description: Without the deck.
          maximum: 4000
          minimum: 200
          title: Depth of the beam
          type: number
          x-unit: mm
        width:
          maximum: 4000
          minimum: 200
          title: Width
          type: number
          x-unit: mm
        voids:
          description: Evenly spaced, at mid-depth.
          maximum: 12
          minimum: 0
          title: Round voids
          type: integer
        void_diameter:
          maximum: 2000
          minimum: 0
          title: Their diameter
          type: number
          x-unit: mm
      type: object
    PatchedSpecStandardShape:
      description: A standard AASHTO shape
      properties:
        kind:
          const: standard
          default: standard
          title: Kind
          type: string
        type:
          enum:
          - I
          - II
          - III
          - IV
          - V
          - VI
          - BI-36
          - BII-36
          - BIII-36
          - BIV-36
          - BI-48
          - BII-48
          - BIII-48
          - BIV-48
          title: Type
          type: string
          x-labels:
            BI-36: Box BI-36, 27 in deep
            BI-48: Box BI-48, 27 in deep
            BII-36: Box BII-36, 33 in deep
            BII-48: Box BII-48, 33 in deep
            BIII-36: Box BIII-36, 39 in deep
            BIII-48: Box BIII-48, 39 in deep
            BIV-36: Box BIV-36, 42 in deep
            BIV-48: Box BIV-48, 42 in deep
            I: I-girder I, 28 in deep
            II: I-girder II, 36 in deep
            III: I-girder III, 45 in deep
            IV: I-girder IV, 54 in deep
            V: I-girder V, 63 in deep
            VI: I-girder VI, 72 in deep
      type: object
    PatchedSpecStrength:
      properties:
        concrete:
          anyOf:
          - type: number
          - type: 'null'
          description: The second number of a class such as C30/37, or 1.25 times
            the cylinder strength. Empty means assumed from the year built, with wide
            scatter.
          maximum: 150
          minimum: 8
          title: Characteristic cube strength
          x-unit: MPa
          x-us:
            hint: The specified cylinder strength. Empty means assumed from the year
              built, with wide scatter.
            title: Concrete strength f'c
            variant: cylinder
        steel:
          anyOf:
          - type: number
          - type: 'null'
          description: Empty means assumed from the year built, with wide scatter.
          maximum: 900
          minimum: 150
          title: Characteristic yield strength
          x-unit: MPa
          x-us:
            hint: 60 for Grade 60. Empty means assumed from the year built, with wide
              scatter.
            title: Yield strength fy
        transverse_steel:
          anyOf:
          - type: number
          - type: 'null'
          description: Empty means the same grade as the main bars.
          maximum: 900
          minimum: 150
          title: Yield strength of links and transverse bars
          x-unit: MPa
        bond:
          anyOf:
          - enum:
            - ribbed
            - plain
            type: string
          - type: 'null'
          description: For crack widths. If not known, assumed from the year built.
          title: Bars are
        creep:
          description: For deflection and slender columns.
          maximum: 6
          minimum: 0
          title: Creep coefficient
          type: number
        concrete_distribution:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          description: 'Default: lognormal, mean 10 MPa above the characteristic value,
            deviation 6.'
          title: 'Cube strength: own distribution'
          x-unit: MPa
          x-us:
            hint: 'Default: lognormal, mean 1.16 ksi above f''c, deviation 0.7 ksi.'
            title: 'Cylinder strength: own distribution'
            variant: cylinder
        steel_distribution:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          description: 'Default: lognormal, mean 60 MPa above the characteristic value,
            deviation 30.'
          title: 'Yield strength: own distribution'
          x-unit: MPa
        transverse_steel_distribution:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          description: 'Default: as for the main bars.'
          title: 'Yield strength of links and transverse bars: own distribution'
          x-unit: MPa
        tensile_distribution:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          description: 'Default: lognormal, 1 ± 0.2.'
          title: 'Tensile strength over that expected from the compressive strength:
            own distribution'
        steel_modulus_distribution:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          description: 'Default: normal, 200 ± 6 GPa.'
          title: 'Modulus of the bars: own distribution'
          x-unit: GPa
        bending_model:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          description: 'Default: lognormal, fitted to tests; the papers have 1 ± 0.05.'
          title: 'Model factor for bending: own distribution'
        shear_model:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          description: 'Default: lognormal, fitted to tests; the papers have 1.2 ±
            0.18.'
          title: 'Model factor for shear: own distribution'
        punching_model:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          description: 'Default: lognormal, fitted to tests.'
          title: 'Model factor for punching: own distribution'
        column_model:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          description: 'Default: lognormal, 1 ± 0.1.'
          title: 'Model factor for columns: own distribution'
        crack_model:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          description: 'Default: lognormal, 1 ± 0.2.'
          title: 'Model factor for crack width: own distribution'
        deflection_model:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecUncertain'
          - type: 'null'
          description: 'Default: lognormal, 1 ± 0.2.'
          title: 'Model factor for deflection: own distribution'
        assumed:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecAssumedStrength'
          - type: 'null'
          title: Assumed
      type: object
    PatchedSpecTargets:
      properties:
        collapse:
          description: 'For one year: EN 1990 asks 4.7 (RC2). JCSS asks, for minor,
            moderate and large consequences, 3.1, 3.3, 3.7 where safety is costly,
            3.7, 4.2, 4.4 normally, and 4.2, 4.4, 4.7 where it is cheap.'
          maximum: 7
          minimum: 1
          title: Target index against collapse
          type: number
        crack_width:
          description: 'JCSS: 1.3, 1.7 or 2.3.'
          maximum: 5
          minimum: 0
          title: Target index for crack width
          type: number
        deflection:
          description: 'JCSS: 1.3, 1.7 or 2.3.'
          maximum: 5
          minimum: 0
          title: Target index for deflection
          type: number
        decompression:
          description: Of prestressed beams, under an ordinary week's traffic. It
            is reversible.
          maximum: 5
          minimum: 0
          title: Target index for decompression
          type: number
        reference_period:
          description: The index and its target refer to the largest load in this
            many years.
          maximum: 200
          minimum: 1
          title: Reference period
          type: integer
          x-unit: years
      type: object
    PatchedSpecTraffic:
      properties:
        daily_traffic:
          anyOf:
          - type: integer
          - type: 'null'
          maximum: 2000000.0
          minimum: 0
          title: Traffic
          x-unit: vehicles a day
        traffic_year:
          anyOf:
          - type: integer
          - type: 'null'
          description: Empty means the year of the assessment.
          maximum: 2200
          minimum: 1900
          title: Counted in
        traffic_growth:
          description: Added each year.
          maximum: 100000.0
          minimum: -100000.0
          title: Yearly growth
          type: number
          x-unit: vehicles a day
        truck_share:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 100
          minimum: 0
          title: Heavy vehicles
          x-unit: '%'
        lanes:
          maximum: 99
          minimum: 0
          title: Lanes
          type: integer
        detour:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 2000
          minimum: 0
          title: Detour if closed
          x-unit: km
      type: object
    PatchedSpecUncertain:
      description: A distribution that replaces a documented default.
      properties:
        distribution:
          enum:
          - normal
          - lognormal
          - gumbel
          - uniform
          - exponential
          - weibull
          - gamma
          title: Distribution
          type: string
        mean:
          title: Mean
          type: number
        std:
          description: 0 makes it a constant.
          maximum: 1000000000000.0
          minimum: 0
          title: Standard deviation
          type: number
      type: object
    PatchedUserRequest:
      type: object
      properties:
        username:
          type: string
          minLength: 1
          description: Required. 150 characters or fewer. Letters, digits and @/./+/-/_
            only.
          pattern: ^[\w.@+-]+$
          maxLength: 150
        first_name:
          type: string
          maxLength: 150
        last_name:
          type: string
          maxLength: 150
        email:
          title: Email address
          anyOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        role:
          enum:
          - viewer
          - inspector
          - engineer
          - admin
          type: string
          description: |-
            * `viewer` - Viewer
            * `inspector` - Inspector
            * `engineer` - Engineer
            * `admin` - Admin
          x-spec-enum-id: 88074227295a23ed
        organisation:
          type: string
          description: Limits the user to its bridges. Empty means all.
          maxLength: 200
        district:
          type: string
          description: Limits the user to its bridges. Empty means all.
          maxLength: 200
        is_active:
          type: boolean
          title: Active
          description: Designates whether this user should be treated as active. Unselect
            this instead of deleting accounts.
    PatchedWebhookRequest:
      properties:
        url:
          maxLength: 2000
          title: Address
          type: string
        events:
          items:
            enum:
            - inspection.approved
            - assessment.finished
            - bridge.below_target
            - bridge.verdict_changed
            type: string
          maxItems: 4
          title: Send when
          type: array
          x-labels:
            assessment.finished: An assessment finishes
            bridge.below_target: A bridge falls below its target
            bridge.verdict_changed: A bridge's verdict changes
            inspection.approved: An inspection is approved
        active:
          title: Switched on
          type: boolean
      type: object
    PatchedWorkRequest:
      description: Work done, as it is reported. It is stored with its technique's
        effect.
      properties:
        bridge:
          type: integer
        planned_work:
          type:
          - integer
          - 'null'
          maximum: 4611686018427387904
          minimum: 1
          format: int64
        technique:
          maxLength: 80
          minLength: 1
          title: Technique
          type: string
        date:
          format: date
          title: Finished on
          type: string
        parts:
          description: Cross-sections, or zones of a girder. None means all.
          items:
            maxLength: 80
            minLength: 1
            type: string
          maxItems: 500
          title: Where
          type: array
        faces:
          description: None means all that the technique reaches.
          items:
            enum:
            - top
            - bottom
            - side
            type: string
          maxItems: 3
          title: Faces
          type: array
        extent:
          anyOf:
          - type: number
          - type: 'null'
          description: The work renews only this much of those faces. Empty means
            all of them, or as much as the real cost can have paid for.
          maximum: 10000000.0
          minimum: 0
          title: Area treated
          x-unit: m²
        cost:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 10000000000000.0
          minimum: 0
          title: Real cost
          x-unit: money
        notes:
          maxLength: 5000
          title: Notes
          type: string
        closes:
          items:
            maxLength: 80
            minLength: 1
            type: string
          maxItems: 1000
          title: Defects that it has put right
          type: array
        effect:
          anyOf:
          - $ref: '#/components/schemas/PatchedSpecRepairEffect'
          - type: 'null'
          description: Empty means that of the technique.
          title: Own effect on the model
      type: object
    Photo:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        inspection:
          type: integer
          readOnly: true
        finding:
          type: string
          description: The defect's key; empty for a general view.
          maxLength: 40
        caption:
          type: string
          maxLength: 200
        width:
          type: integer
          readOnly: true
        height:
          type: integer
          readOnly: true
        url:
          type: string
          readOnly: true
        marks:
          items:
            $ref: '#/components/schemas/SpecMark'
          maxItems: 50
          type: array
          description: The picture at `url` is without them.
      required:
      - height
      - id
      - inspection
      - url
      - width
    PhotoRequest:
      type: object
      properties:
        finding:
          type: string
          description: The defect's key; empty for a general view.
          maxLength: 40
        caption:
          type: string
          maxLength: 200
        marks:
          items:
            $ref: '#/components/schemas/SpecMark'
          maxItems: 50
          type: array
          description: The picture at `url` is without them.
    PhotoUploadRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
          description: JPEG, HEIC, PNG or WebP, up to 25 MB and 65 million pixels.
        finding:
          type: string
          description: The defect's key.
          maxLength: 40
        caption:
          type: string
          maxLength: 200
        client_id:
          type: string
          format: uuid
          description: Makes sending twice harmless.
        marks:
          type: string
          minLength: 1
          description: A photo's `marks`, as JSON.
      required:
      - file
    PlanRequestRequest:
      type: object
      properties:
        bridge:
          type: integer
      required:
      - bridge
    PlannedTreatment:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        bridge:
          type: integer
        treatment:
          type: string
          description: Its code.
          maxLength: 40
        name:
          type: string
          maxLength: 80
        from_year:
          type: integer
          maximum: 9223372036854775807
          minimum: -9223372036854775808
          format: int64
        year:
          type: integer
          maximum: 9223372036854775807
          minimum: -9223372036854775808
          format: int64
          description: To be finished by this year's end.
        estimate:
          type: number
          format: double
        status:
          enum:
          - planned
          - overdue
          - done
          - cancelled
          type: string
          description: |-
            * `planned` - planned
            * `overdue` - overdue
            * `done` - done
            * `cancelled` - cancelled
          x-spec-enum-id: d0ab24c09e3836d2
          readOnly: true
        work:
          type:
          - integer
          - 'null'
      required:
      - bridge
      - estimate
      - from_year
      - id
      - name
      - status
      - treatment
      - year
    PlannedWork:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        bridge:
          type: integer
          readOnly: true
        adoption:
          type: integer
          readOnly: true
        technique:
          type: string
          readOnly: true
        name:
          type: string
          readOnly: true
        parts:
          type: array
          items:
            type: string
          readOnly: true
        year:
          type: integer
          readOnly: true
          description: To be finished by this year's end.
        estimate:
          type: number
          format: double
          readOnly: true
          description: What the owner pays, in the plan's prices.
        faces:
          type: array
          items:
            type: string
          readOnly: true
        extent:
          type:
          - number
          - 'null'
          format: double
          readOnly: true
          description: The area to treat, in m².
        status:
          type: string
          readOnly: true
          description: planned, overdue, done or cancelled
        work:
          type:
          - integer
          - 'null'
          readOnly: true
      required:
      - adoption
      - bridge
      - estimate
      - extent
      - faces
      - id
      - name
      - parts
      - status
      - technique
      - work
      - year
    ProblemRequest:
      properties:
        name:
          maxLength: 5000
          title: Name
          type: string
        description:
          maxLength: 5000
          title: Description
          type: string
        variables:
          additionalProperties:
            $ref: '#/components/schemas/SpecVariableSpec'
          title: Variables
          type: object
        correlations:
          items:
            maxItems: 3
            minItems: 3
            prefixItems:
            - type: string
            - type: string
            - type: number
            type: array
          title: Correlations
          type: array
        definitions:
          additionalProperties:
            type: string
          title: Definitions
          type: object
        margins:
          additionalProperties:
            type: string
          description: The system fails when any is at most 0.
          propertyNames:
            maxLength: 80
            minLength: 1
          title: Margins
          type: object
        times:
          anyOf:
          - items:
              type: number
            type: array
          - type: 'null'
          title: Times
        observations:
          items:
            discriminator:
              mapping:
                grade: '#/components/schemas/SpecGradeSpec'
                indication: '#/components/schemas/SpecIndicationSpec'
                measurement: '#/components/schemas/SpecMeasurementSpec'
                proof_load: '#/components/schemas/SpecProofLoadSpec'
                samples: '#/components/schemas/SpecSamplesSpec'
                survival: '#/components/schemas/SpecSurvivalSpec'
              propertyName: kind
            oneOf:
            - $ref: '#/components/schemas/SpecMeasurementSpec'
            - $ref: '#/components/schemas/SpecIndicationSpec'
            - $ref: '#/components/schemas/SpecGradeSpec'
            - $ref: '#/components/schemas/SpecSurvivalSpec'
            - $ref: '#/components/schemas/SpecProofLoadSpec'
            - $ref: '#/components/schemas/SpecSamplesSpec'
          title: Observations
          type: array
      required:
      - variables
      - margins
      type: object
    Programme:
      properties:
        id:
          type: integer
          readOnly: true
        version:
          type: integer
          readOnly: true
        computed_at:
          type:
          - string
          - 'null'
          format: date-time
          readOnly: true
        job:
          oneOf:
          - $ref: '#/components/schemas/Job'
          - type: 'null'
          readOnly: true
        result:
          anyOf:
          - $ref: '#/components/schemas/SpecProgrammeResult'
          - type: 'null'
          readOnly: true
        unsettled:
          type: array
          items:
            type: integer
          readOnly: true
          description: Its bridges whose verdict is `act` or `unconfirmed` today.
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
        first_year:
          maximum: 2400
          minimum: 1900
          title: First year
          type: integer
        years:
          maximum: 40
          minimum: 1
          title: Horizon
          type: integer
          x-unit: years
          description: 'Default: `10`.'
        budgets:
          description: Such as 500,000; 750,000. The last holds for the remaining
            years.
          items:
            type: number
          maxItems: 40
          title: Yearly budgets
          type: array
          x-unit: money
        goal:
          anyOf:
          - type: number
          - type: 'null'
          description: The plan then says what budget reaches it by the last year.
            The US limit is 10%.
          maximum: 100
          minimum: 0
          title: Goal for the share of deck area that is poor
          x-unit: '%'
        compare:
          title: Work out other budgets, and the one that holds today's condition
          type: boolean
          description: 'Default: `true`.'
        keep_adopted:
          title: Keep the work that is adopted
          type: boolean
          description: 'Default: `true`.'
        pinned:
          items:
            $ref: '#/components/schemas/SpecWorkChoice'
          maxItems: 2000
          title: Work that must be done
          type: array
        excluded:
          items:
            $ref: '#/components/schemas/SpecWorkChoice'
          maxItems: 2000
          title: Work that must not be done
          type: array
      required:
      - computed_at
      - id
      - job
      - result
      - unsettled
      - version
      - name
      - first_year
      - budgets
      type: object
    ProgrammeRequest:
      properties:
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
        first_year:
          maximum: 2400
          minimum: 1900
          title: First year
          type: integer
        years:
          maximum: 40
          minimum: 1
          title: Horizon
          type: integer
          x-unit: years
          description: 'Default: `10`.'
        budgets:
          description: Such as 500,000; 750,000. The last holds for the remaining
            years.
          items:
            type: number
          maxItems: 40
          title: Yearly budgets
          type: array
          x-unit: money
        goal:
          anyOf:
          - type: number
          - type: 'null'
          description: The plan then says what budget reaches it by the last year.
            The US limit is 10%.
          maximum: 100
          minimum: 0
          title: Goal for the share of deck area that is poor
          x-unit: '%'
        compare:
          title: Work out other budgets, and the one that holds today's condition
          type: boolean
          description: 'Default: `true`.'
        keep_adopted:
          title: Keep the work that is adopted
          type: boolean
          description: 'Default: `true`.'
        pinned:
          items:
            $ref: '#/components/schemas/SpecWorkChoice'
          maxItems: 2000
          title: Work that must be done
          type: array
        excluded:
          items:
            $ref: '#/components/schemas/SpecWorkChoice'
          maxItems: 2000
          title: Work that must not be done
          type: array
      required:
      - name
      - first_year
      - budgets
      type: object
    ProgrammeSummary:
      properties:
        id:
          type: integer
          readOnly: true
        version:
          type: integer
          readOnly: true
        computed_at:
          type:
          - string
          - 'null'
          format: date-time
          readOnly: true
        job:
          oneOf:
          - $ref: '#/components/schemas/Job'
          - type: 'null'
          readOnly: true
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
        first_year:
          maximum: 2400
          minimum: 1900
          title: First year
          type: integer
        years:
          maximum: 40
          minimum: 1
          title: Horizon
          type: integer
          x-unit: years
          description: 'Default: `10`.'
        budgets:
          description: Such as 500,000; 750,000. The last holds for the remaining
            years.
          items:
            type: number
          maxItems: 40
          title: Yearly budgets
          type: array
          x-unit: money
        goal:
          anyOf:
          - type: number
          - type: 'null'
          description: The plan then says what budget reaches it by the last year.
            The US limit is 10%.
          maximum: 100
          minimum: 0
          title: Goal for the share of deck area that is poor
          x-unit: '%'
        compare:
          title: Work out other budgets, and the one that holds today's condition
          type: boolean
          description: 'Default: `true`.'
        keep_adopted:
          title: Keep the work that is adopted
          type: boolean
          description: 'Default: `true`.'
        pinned:
          items:
            $ref: '#/components/schemas/SpecWorkChoice'
          maxItems: 2000
          title: Work that must be done
          type: array
        excluded:
          items:
            $ref: '#/components/schemas/SpecWorkChoice'
          maxItems: 2000
          title: Work that must not be done
          type: array
      required:
      - computed_at
      - id
      - job
      - version
      - name
      - first_year
      - budgets
      type: object
    RatesSetting:
      properties:
        version:
          type: integer
          readOnly: true
        discount_rate:
          description: 'Real: net of inflation. Default: `3.0`.'
          maximum: 25
          minimum: 0
          title: Discount rate
          type: number
          x-unit: '% a year'
        labour:
          maximum: 100000000.0
          minimum: 0
          title: Labour
          type: number
          x-unit: money an hour
          description: 'Default: `55.0`.'
        travel:
          maximum: 100000000.0
          minimum: 0
          title: Bringing a crew to site
          type: number
          x-unit: money a km from headquarters
          description: 'Default: `12.0`.'
        roadblock:
          maximum: 1000000000.0
          minimum: 0
          title: Roadblock
          type: number
          x-unit: money a lane for 8 hours
          description: 'Default: `150.0`.'
        survey_travel:
          maximum: 100000000.0
          minimum: 0
          title: Bringing testers to site
          type: number
          x-unit: money a km from headquarters
          description: 'Default: `2.0`.'
        tests:
          items:
            $ref: '#/components/schemas/SpecPriceOfTest'
          maxItems: 50
          title: Tests
          type: array
          description: 'Default: `[{"kind": "visual", "name": "Close visual survey",
            "price": 300.0}, {"kind": "cover", "name": "Cover survey", "price": 400.0},
            {"kind": "crack_width", "name": "Crack width survey", "price": 400.0},
            {"kind": "half_cell", "name": "Half-cell survey", "price": 900.0}, {"kind":
            "corrosion_rate", "name": "Corrosion rate measurement", "price": 1200.0},
            {"kind": "chloride", "name": "Chloride profile", "price": 1200.0}, {"kind":
            "carbonation", "name": "Carbonation depth", "price": 500.0}, {"kind":
            "bar_diameter", "name": "Break-out to measure bars", "price": 1500.0},
            {"kind": "core_strength", "name": "Core strength test", "price": 1300.0},
            {"kind": "girder_visual", "name": "Close visual survey of a zone", "price":
            1500.0}, {"kind": "girder_half_cell", "name": "Half-cell survey of a zone",
            "price": 5000.0}, {"kind": "strands", "name": "Count of damaged strands",
            "price": 300.0}]`.'
        placeholder:
          description: 'Untick this once the figures are your own. Default: `true`.'
          title: These rates are placeholders
          type: boolean
      type: object
      required:
      - version
    RatesSettingRequest:
      properties:
        discount_rate:
          description: 'Real: net of inflation. Default: `3.0`.'
          maximum: 25
          minimum: 0
          title: Discount rate
          type: number
          x-unit: '% a year'
        labour:
          maximum: 100000000.0
          minimum: 0
          title: Labour
          type: number
          x-unit: money an hour
          description: 'Default: `55.0`.'
        travel:
          maximum: 100000000.0
          minimum: 0
          title: Bringing a crew to site
          type: number
          x-unit: money a km from headquarters
          description: 'Default: `12.0`.'
        roadblock:
          maximum: 1000000000.0
          minimum: 0
          title: Roadblock
          type: number
          x-unit: money a lane for 8 hours
          description: 'Default: `150.0`.'
        survey_travel:
          maximum: 100000000.0
          minimum: 0
          title: Bringing testers to site
          type: number
          x-unit: money a km from headquarters
          description: 'Default: `2.0`.'
        tests:
          items:
            $ref: '#/components/schemas/SpecPriceOfTest'
          maxItems: 50
          title: Tests
          type: array
          description: 'Default: `[{"kind": "visual", "name": "Close visual survey",
            "price": 300.0}, {"kind": "cover", "name": "Cover survey", "price": 400.0},
            {"kind": "crack_width", "name": "Crack width survey", "price": 400.0},
            {"kind": "half_cell", "name": "Half-cell survey", "price": 900.0}, {"kind":
            "corrosion_rate", "name": "Corrosion rate measurement", "price": 1200.0},
            {"kind": "chloride", "name": "Chloride profile", "price": 1200.0}, {"kind":
            "carbonation", "name": "Carbonation depth", "price": 500.0}, {"kind":
            "bar_diameter", "name": "Break-out to measure bars", "price": 1500.0},
            {"kind": "core_strength", "name": "Core strength test", "price": 1300.0},
            {"kind": "girder_visual", "name": "Close visual survey of a zone", "price":
            1500.0}, {"kind": "girder_half_cell", "name": "Half-cell survey of a zone",
            "price": 5000.0}, {"kind": "strands", "name": "Count of damaged strands",
            "price": 300.0}]`.'
        placeholder:
          description: 'Untick this once the figures are your own. Default: `true`.'
          title: These rates are placeholders
          type: boolean
      type: object
    ReasonRequest:
      properties:
        reason:
          maxLength: 5000
          title: Reason
          type: string
      type: object
    Receipt:
      type: object
      properties:
        id:
          type: integer
        url:
          type: string
        photos_url:
          type: string
        submit_url:
          type: string
        status:
          type: string
        same_day:
          type: integer
          description: Other reports of this bridge and date.
      required:
      - id
      - photos_url
      - same_day
      - status
      - submit_url
      - url
    RegimesSetting:
      properties:
        version:
          type: integer
          readOnly: true
        default:
          type: string
          pattern: ^[a-z0-9-]{1,40}$
          title: For bridges that name no regime
          description: 'Default: `"default"`.'
        own:
          items:
            $ref: '#/components/schemas/SpecOwnRegime'
          maxItems: 100
          title: Own regimes
          type: array
      type: object
      required:
      - version
    RegimesSettingRequest:
      properties:
        default:
          type: string
          pattern: ^[a-z0-9-]{1,40}$
          title: For bridges that name no regime
          description: 'Default: `"default"`.'
        own:
          items:
            $ref: '#/components/schemas/SpecOwnRegime'
          maxItems: 100
          title: Own regimes
          type: array
      type: object
    Remedy:
      type: object
      properties:
        technique:
          type: string
        name:
          type: string
        correlation:
          type: string
          description: high or low
        unit:
          type: string
        unit_price:
          type: number
          format: double
        placeholder:
          type: boolean
        cost:
          type:
          - number
          - 'null'
          format: double
      required:
      - correlation
      - cost
      - name
      - placeholder
      - technique
      - unit
      - unit_price
    RepairPlan:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        bridge:
          type: integer
          readOnly: true
        assessment:
          type: integer
          readOnly: true
        planned_on:
          type: string
          format: date
          readOnly: true
        program_version:
          type: string
          readOnly: true
        summary:
          type: string
          readOnly: true
        out_of_date:
          type: boolean
          readOnly: true
        why_out_of_date:
          type: string
          readOnly: true
        repair_options:
          items:
            $ref: '#/components/schemas/SpecOption'
          type: array
          readOnly: true
        repair_plan:
          properties:
            summary:
              title: Summary
              type: string
            recommended:
              description: The best plan's key, or the nearest one's.
              title: Recommended
              type: string
            feasible:
              title: Feasible
              type: boolean
            warnings:
              description: About safety. Show them with the summary.
              items:
                type: string
              title: Warnings
              type: array
            notes:
              description: What was assumed.
              items:
                type: string
              title: Notes
              type: array
            currency:
              title: Currency
              type: string
            discount_rate:
              title: Discount Rate
              type: number
            placeholder_prices:
              title: Placeholder Prices
              type: boolean
            target:
              title: Target
              type: number
            requirement:
              title: Requirement
              type: string
            built:
              title: Built
              type: integer
            first_year:
              title: First Year
              type: integer
            last_year:
              title: Last Year
              type: integer
            benefit:
              title: Benefit
              type: number
            other_years:
              description: Plans that only `delays` refers to.
              items:
                $ref: '#/components/schemas/SpecOption'
              title: Other Years
              type: array
            adopted:
              anyOf:
              - $ref: '#/components/schemas/SpecOption'
              - type: 'null'
              description: The work still planned, on this assessment.
            delays:
              items:
                $ref: '#/components/schemas/SpecDelay'
              title: Delays
              type: array
            robustness:
              items:
                $ref: '#/components/schemas/SpecSensitivity'
              title: Robustness
              type: array
            robustness_summary:
              title: Robustness Summary
              type: string
            tests:
              description: Best first.
              items:
                $ref: '#/components/schemas/SpecWorthOfTest'
              title: Tests
              type: array
            test_summary:
              title: Test Summary
              type: string
          required:
          - summary
          - recommended
          - feasible
          - warnings
          - notes
          - currency
          - discount_rate
          - placeholder_prices
          - target
          - requirement
          - built
          - first_year
          - last_year
          - benefit
          - other_years
          - adopted
          - delays
          - robustness
          - robustness_summary
          - tests
          - test_summary
          title: Advice
          type: object
          readOnly: true
        prices:
          properties:
            currency:
              maxLength: 80
              minLength: 1
              title: Currency
              type: string
            rates:
              $ref: '#/components/schemas/SpecRates'
            techniques:
              items:
                $ref: '#/components/schemas/SpecTechnique'
              title: Techniques
              type: array
          required:
          - currency
          - rates
          - techniques
          title: PriceBook
          type: object
          readOnly: true
        related:
          type: array
          items:
            type: string
          readOnly: true
      required:
      - assessment
      - bridge
      - id
      - out_of_date
      - planned_on
      - prices
      - program_version
      - related
      - repair_options
      - repair_plan
      - summary
      - why_out_of_date
    RepairPlanList:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        bridge:
          type: integer
          readOnly: true
        assessment:
          type: integer
          readOnly: true
        planned_on:
          type: string
          format: date
          readOnly: true
        program_version:
          type: string
          readOnly: true
        summary:
          type: string
          readOnly: true
        out_of_date:
          type: boolean
          readOnly: true
        why_out_of_date:
          type: string
          readOnly: true
        repair_options:
          items:
            $ref: '#/components/schemas/SpecOption'
          type: array
          readOnly: true
      required:
      - assessment
      - bridge
      - id
      - out_of_date
      - planned_on
      - program_version
      - repair_options
      - summary
      - why_out_of_date
    RepairTechnique:
      description: What a structural repair costs, and what it does to the model.
      properties:
        version:
          type: integer
          readOnly: true
          description: 0 while it is as shipped.
        shipped:
          type: boolean
          readOnly: true
        code:
          description: As in the knowledge base, such as R_D01.
          pattern: ^[A-Za-z0-9_-]{1,40}$
          title: Code
          type: string
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
        unit:
          enum:
          - m2
          - each
          title: Unit
          type: string
          x-labels:
            each: A cross-section, or the bridge
            m2: A square metre
          description: 'Default: `"m2"`.'
        hours:
          maximum: 1000000.0
          minimum: 0
          title: Labour
          type: number
          x-unit: hours a unit
        materials:
          maximum: 1000000000000.0
          minimum: 0
          title: Materials and equipment
          type: number
          x-unit: money a unit
        output:
          maximum: 1000000.0
          minimum: 0.001
          title: Output
          type: number
          x-unit: units a day
          description: 'Default: `20.0`.'
        setup_days:
          description: 'Spent once, however many cross-sections share the closure.
            Default: `0.0`.'
          maximum: 2000
          minimum: 0
          title: Setting up and curing
          type: number
          x-unit: days
        lanes_closed:
          description: 'As many as the bridge has, or more, closes it. Default: `1`.'
          maximum: 99
          minimum: 0
          title: Lanes closed
          type: integer
        coverage:
          description: 'Kept from release 0.1.0. A plan pays for the whole of each
            face that it treats. Default: `100.0`.'
          maximum: 100
          minimum: 1
          title: Surface treated (not used)
          type: number
          x-unit: '%'
        most_repairs:
          maximum: 20
          minimum: 1
          title: Most repairs in one plan
          type: integer
          description: 'Default: `4`.'
        diverted:
          description: 'For a load restriction: their crossings are lost from then
            on. Default: `0.0`.'
          maximum: 100
          minimum: 0
          title: Heavy vehicles sent round
          type: number
          x-unit: '%'
        offered:
          title: Consider it in repair plans
          type: boolean
          description: 'Default: `true`.'
        placeholder:
          description: 'Untick this once the figures are your own. Default: `false`.'
          title: These prices are placeholders
          type: boolean
        effect:
          $ref: '#/components/schemas/SpecRepairEffect'
          title: Effect on the model
      required:
      - shipped
      - version
      - code
      - name
      - hours
      - materials
      - effect
      type: object
    RepairTechniqueRequest:
      description: What a structural repair costs, and what it does to the model.
      properties:
        code:
          description: As in the knowledge base, such as R_D01.
          pattern: ^[A-Za-z0-9_-]{1,40}$
          title: Code
          type: string
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
        unit:
          enum:
          - m2
          - each
          title: Unit
          type: string
          x-labels:
            each: A cross-section, or the bridge
            m2: A square metre
          description: 'Default: `"m2"`.'
        hours:
          maximum: 1000000.0
          minimum: 0
          title: Labour
          type: number
          x-unit: hours a unit
        materials:
          maximum: 1000000000000.0
          minimum: 0
          title: Materials and equipment
          type: number
          x-unit: money a unit
        output:
          maximum: 1000000.0
          minimum: 0.001
          title: Output
          type: number
          x-unit: units a day
          description: 'Default: `20.0`.'
        setup_days:
          description: 'Spent once, however many cross-sections share the closure.
            Default: `0.0`.'
          maximum: 2000
          minimum: 0
          title: Setting up and curing
          type: number
          x-unit: days
        lanes_closed:
          description: 'As many as the bridge has, or more, closes it. Default: `1`.'
          maximum: 99
          minimum: 0
          title: Lanes closed
          type: integer
        coverage:
          description: 'Kept from release 0.1.0. A plan pays for the whole of each
            face that it treats. Default: `100.0`.'
          maximum: 100
          minimum: 1
          title: Surface treated (not used)
          type: number
          x-unit: '%'
        most_repairs:
          maximum: 20
          minimum: 1
          title: Most repairs in one plan
          type: integer
          description: 'Default: `4`.'
        diverted:
          description: 'For a load restriction: their crossings are lost from then
            on. Default: `0.0`.'
          maximum: 100
          minimum: 0
          title: Heavy vehicles sent round
          type: number
          x-unit: '%'
        offered:
          title: Consider it in repair plans
          type: boolean
          description: 'Default: `true`.'
        placeholder:
          description: 'Untick this once the figures are your own. Default: `false`.'
          title: These prices are placeholders
          type: boolean
        effect:
          $ref: '#/components/schemas/SpecRepairEffect'
          title: Effect on the model
      required:
      - code
      - name
      - hours
      - materials
      - effect
      type: object
    ResultTableRequest:
      properties:
        file:
          type: string
          format: binary
          description: CSV, XLSX or XLS, of at most 5 MB.
        preview:
          type: boolean
          description: 'Read and check; save nothing. Default: `false`.'
        section:
          maxLength: 200
          title: Cross-section
          type: string
        layer:
          description: Empty means the section's first layer.
          maxLength: 200
          title: Layer
          type: string
        kind:
          anyOf:
          - enum:
            - cover
            - chloride
            - carbonation
            - half_cell
            - corrosion_rate
            - bar_diameter
            - core_strength
            - visual
            - crack_width
            type: string
          - type: 'null'
          description: For a column that is only called 'value' or 'result'.
          title: Test
        sheet:
          description: Of a workbook that has several.
          maxLength: 200
          title: Sheet
          type: string
        decimal:
          anyOf:
          - enum:
            - point
            - comma
            type: string
          - type: 'null'
          description: Only where 1,234 could be read in two ways.
          title: Decimal mark
        length_unit:
          anyOf:
          - enum:
            - mm
            - cm
            - m
            - in
            type: string
          - type: 'null'
          title: Unit of depths and sizes
          x-labels:
            cm: cm
            in: inches
            m: m
            mm: mm
          x-us:
            default: in
        chloride_unit:
          anyOf:
          - enum:
            - percent_cement
            - percent_concrete
            - kg_per_m3
            - lb_per_yd3
            - ppm
            type: string
          - type: 'null'
          title: Unit of chlorides
          x-labels:
            kg_per_m3: kg/m³
            lb_per_yd3: lb/yd³
            percent_cement: '% of cement'
            percent_concrete: '% of concrete'
            ppm: ppm of concrete
        electrode:
          anyOf:
          - enum:
            - copper_sulphate
            - calomel
            - silver_chloride
            type: string
          - type: 'null'
          title: Half-cell electrode
        grid_step:
          anyOf:
          - type: number
          - type: 'null'
          description: 0.0254 if they are inches. Letters count A = 1, B = 2.
          maximum: 100
          minimum: 0.001
          title: One step of a grid's labels
          x-unit: m
          x-us:
            default: 0.3048
            hint: 1 in if they are inches. Letters count A = 1, B = 2.
        sign_omitted:
          title: Potentials are written without their minus sign
          type: boolean
          description: 'Default: `false`.'
        specimen:
          anyOf:
          - enum:
            - cube
            - cylinder
            type: string
          - type: 'null'
          title: Strengths are reported as
          x-us:
            default: cylinder
        bridge_name:
          description: Where the table covers several bridges.
          maxLength: 200
          title: This bridge's name in the table
          type: string
        replace:
          description: 'Removes this inspection''s results of the same tests at the
            same sections and layers. Default: `false`.'
          title: Replace earlier results
          type: boolean
      type: object
      required:
      - file
    RowProblem:
      type: object
      properties:
        line:
          type: integer
          maximum: 9223372036854775807
          minimum: -9223372036854775808
          format: int64
        reference:
          type: string
          maxLength: 80
        rejected:
          type: boolean
          description: 'Otherwise a warning: the row came in.'
        message:
          type: string
        held:
          type: boolean
          description: Rejected until someone decides to take it in.
      required:
      - line
      - message
      - rejected
    Scour:
      type: object
      properties:
        bridge:
          type: integer
        reference:
          type: string
        name:
          type: string
        latitude:
          type:
          - number
          - 'null'
          format: double
        longitude:
          type:
          - number
          - 'null'
          format: double
        scour:
          enum:
          - ''
          - no_water
          - stable
          - protected
          - critical
          - not_appraised
          - unknown_foundation
          type: string
          description: "* `` - \n* `no_water` - no_water\n* `stable` - stable\n* `protected`
            - protected\n* `critical` - critical\n* `not_appraised` - not_appraised\n*
            `unknown_foundation` - unknown_foundation"
          x-spec-enum-id: 85cd4aea3e7a17bf
        scour_plan:
          type: boolean
        reasons:
          type: array
          items:
            type: string
          readOnly: true
      required:
      - bridge
      - latitude
      - longitude
      - name
      - reasons
      - reference
      - scour
      - scour_plan
    Screening:
      type: object
      properties:
        bridge:
          type: integer
        reference:
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        notice:
          type: string
        screening_beta:
          type: number
          format: double
          description: For one year.
        screening_beta_low:
          type: number
          format: double
          description: A 90% range.
        screening_beta_high:
          type: number
          format: double
        screening_risk:
          type: number
          format: double
          description: Money a year.
        screening_risk_low:
          type: number
          format: double
        screening_risk_high:
          type: number
          format: double
        consequence:
          type: number
          format: double
          description: The cost of a collapse.
        reasons:
          type: array
          items:
            type: string
          description: What raises the risk.
        assumptions:
          type: array
          items:
            type: string
          description: What stands in for missing data.
        causes:
          type: object
          additionalProperties:
            type: number
            format: double
          description: The yearly chance of a collapse by water, overload, deterioration
            and other.
        next_step:
          $ref: '#/components/schemas/NextStep'
      required:
      - assumptions
      - bridge
      - causes
      - consequence
      - next_step
      - notice
      - reasons
      - reference
      - screening_beta
      - screening_beta_high
      - screening_beta_low
      - screening_risk
      - screening_risk_high
      - screening_risk_low
      - verdict
    ScreeningCostsSetting:
      properties:
        version:
          type: integer
          readOnly: true
        rebuilding:
          maximum: 1000000000.0
          minimum: 0
          title: Rebuilding
          type: number
          x-unit: money a m²
          description: 'Default: `3000.0`.'
        harm:
          description: 'In a collapse under 1,000 vehicles a day. It grows as the
            root of the traffic. Default: `1000000.0`.'
          maximum: 10000000000000.0
          minimum: 0
          title: Harm to people
          type: number
          x-unit: money
        car_detour:
          maximum: 1000000.0
          minimum: 0
          title: Detour of a car
          type: number
          x-unit: money a km
          description: 'Default: `0.4`.'
        truck_detour:
          maximum: 1000000.0
          minimum: 0
          title: Detour of a truck
          type: number
          x-unit: money a km
          description: 'Default: `1.5`.'
        closed_days:
          maximum: 3650
          minimum: 0
          title: Time closed
          type: integer
          x-unit: days
          description: 'Default: `180`.'
      type: object
      required:
      - version
    ScreeningCostsSettingRequest:
      properties:
        rebuilding:
          maximum: 1000000000.0
          minimum: 0
          title: Rebuilding
          type: number
          x-unit: money a m²
          description: 'Default: `3000.0`.'
        harm:
          description: 'In a collapse under 1,000 vehicles a day. It grows as the
            root of the traffic. Default: `1000000.0`.'
          maximum: 10000000000000.0
          minimum: 0
          title: Harm to people
          type: number
          x-unit: money
        car_detour:
          maximum: 1000000.0
          minimum: 0
          title: Detour of a car
          type: number
          x-unit: money a km
          description: 'Default: `0.4`.'
        truck_detour:
          maximum: 1000000.0
          minimum: 0
          title: Detour of a truck
          type: number
          x-unit: money a km
          description: 'Default: `1.5`.'
        closed_days:
          maximum: 3650
          minimum: 0
          title: Time closed
          type: integer
          x-unit: days
          description: 'Default: `180`.'
      type: object
    Section:
      allOf:
      - type: object
        properties:
          id:
            type: integer
            readOnly: true
          version:
            type: integer
            readOnly: true
          updated_at:
            type: string
            format: date-time
            readOnly: true
          bridge:
            type: integer
          kind:
            type: string
            enum:
            - beam
            - box_girder
            - column
            - culvert
            - prestressed_girder
            - slab
            - slab_strip
            description: Each has its own fields.
          name:
            type: string
          span:
            anyOf:
            - type: number
            - type: 'null'
          thickness:
            type: number
          layers:
            anyOf:
            - type: array
              items:
                $ref: '#/components/schemas/SpecLayer'
            - type: array
              items:
                $ref: '#/components/schemas/SpecSlabLayer'
            - type: array
              items:
                $ref: '#/components/schemas/SpecCulvertLayer'
          modes:
            anyOf:
            - type: array
              items:
                enum:
                - bending
                - shear
                - crack_width
                - deflection
                - punching
                type: string
            - type: array
              items:
                enum:
                - bending
                - shear
                - crack_width
                - deflection
                type: string
            - type: array
              items:
                enum:
                - bending
                - shear
                - decompression
                type: string
            - type: array
              items:
                enum:
                - bending
                - shear
                type: string
            - type: array
              items:
                enum:
                - bending
                - sideways
                type: string
          span_before:
            anyOf:
            - type: number
            - type: 'null'
          span_after:
            anyOf:
            - type: number
            - type: 'null'
          load_width:
            type: number
          width:
            anyOf:
            - type: number
            - type: 'null'
          crack_limit:
            type: number
          deflection_limit:
            type: number
          exposures:
            $ref: '#/components/schemas/SpecFaceExposures'
          load_cases:
            type: array
            items:
              $ref: '#/components/schemas/SpecLoadCase'
          margin:
            anyOf:
            - $ref: '#/components/schemas/SpecOwnMargin'
            - type: 'null'
          thickness_distribution:
            anyOf:
            - $ref: '#/components/schemas/SpecUncertain'
            - type: 'null'
          skew:
            type: number
          start_edge:
            type: string
            enum:
            - simple
            - fixed
            - free
          end_edge:
            type: string
            enum:
            - simple
            - fixed
            - free
          left_edge:
            type: string
            enum:
            - simple
            - fixed
            - free
          right_edge:
            type: string
            enum:
            - simple
            - fixed
            - free
          left_footway:
            type: number
          right_footway:
            type: number
          marked_lanes:
            anyOf:
            - type: integer
            - type: 'null'
          mechanisms:
            type: string
            enum:
            - all
            - full_width
          depth:
            type: number
          web_width:
            type: number
          flange_width:
            anyOf:
            - type: number
            - type: 'null'
          deck_thickness:
            anyOf:
            - type: number
            - type: 'null'
          spacing:
            type: number
          bars:
            anyOf:
            - type: array
              items:
                $ref: '#/components/schemas/SpecBeamLayer'
            - $ref: '#/components/schemas/SpecColumnBars'
          links:
            anyOf:
            - $ref: '#/components/schemas/SpecLinks'
            - type: 'null'
          extra_load:
            type: number
          lane_share:
            anyOf:
            - type: number
            - type: 'null'
          position:
            $ref: '#/components/schemas/SpecPosition'
          depth_distribution:
            anyOf:
            - $ref: '#/components/schemas/SpecUncertain'
            - type: 'null'
          deck_thickness_distribution:
            anyOf:
            - $ref: '#/components/schemas/SpecUncertain'
            - type: 'null'
          shape:
            oneOf:
            - $ref: '#/components/schemas/SpecStandardShape'
            - $ref: '#/components/schemas/SpecIShape'
            - $ref: '#/components/schemas/SpecBoxShape'
            - $ref: '#/components/schemas/SpecSlabShape'
          concrete:
            type: number
          composite:
            type: boolean
          tensioning:
            type: string
            enum:
            - pretensioned
            - post_tensioned
          strands:
            type: array
            items:
              $ref: '#/components/schemas/SpecStrandRow'
          strand_strength:
            type: number
          low_relaxation:
            type: boolean
          initial_stress:
            type: number
          link_zone:
            anyOf:
            - type: number
            - type: 'null'
          middle_link_spacing:
            anyOf:
            - type: number
            - type: 'null'
          beam_load:
            type: number
          deck_width:
            anyOf:
            - type: number
            - type: 'null'
          transfer_strength:
            anyOf:
            - type: number
            - type: 'null'
          losses:
            anyOf:
            - type: number
            - type: 'null'
          hold_down:
            type: number
          overhang:
            type: number
          height:
            type: number
          cells:
            type: integer
          roof:
            type: number
          wall:
            type: number
          floor:
            anyOf:
            - type: number
            - type: 'null'
          fill:
            type: number
          fixed_feet:
            type: boolean
          soil_weight:
            type: number
          earth_pressure:
            type: number
          length_factor:
            type: number
          deck_weight:
            anyOf:
            - type: number
            - type: 'null'
          eccentricity:
            type: number
          width_distribution:
            anyOf:
            - $ref: '#/components/schemas/SpecUncertain'
            - type: 'null'
          spans:
            type: array
            items:
              type: number
          bottom_width:
            type: number
          element_length:
            type: number
          tendon_strength:
            type: number
          prestress:
            type: number
          collapse:
            type: string
            enum:
            - first_section
            - mechanism
          boxes:
            type: array
            items:
              $ref: '#/components/schemas/SpecBoxSection'
          traffic:
            $ref: '#/components/schemas/SpecGirderTraffic'
          zones:
            type: array
            items:
              $ref: '#/components/schemas/SpecZone'
          zone_stretches:
            type: array
            items:
              $ref: '#/components/schemas/SpecZoneStretch'
        required:
        - bridge
        - id
        - updated_at
        - version
        - kind
      - discriminator:
          mapping:
            beam: '#/components/schemas/SpecBeam'
            box_girder: '#/components/schemas/SpecBoxGirder'
            column: '#/components/schemas/SpecColumn'
            culvert: '#/components/schemas/SpecCulvert'
            prestressed_girder: '#/components/schemas/SpecPrestressedGirder'
            slab: '#/components/schemas/SpecSlab'
            slab_strip: '#/components/schemas/SpecSlabStrip'
          propertyName: kind
        oneOf:
        - $ref: '#/components/schemas/SpecSlabStrip'
        - $ref: '#/components/schemas/SpecSlab'
        - $ref: '#/components/schemas/SpecBeam'
        - $ref: '#/components/schemas/SpecPrestressedGirder'
        - $ref: '#/components/schemas/SpecCulvert'
        - $ref: '#/components/schemas/SpecColumn'
        - $ref: '#/components/schemas/SpecBoxGirder'
    SectionRequest:
      allOf:
      - type: object
        properties:
          bridge:
            type: integer
          kind:
            type: string
            enum:
            - beam
            - box_girder
            - column
            - culvert
            - prestressed_girder
            - slab
            - slab_strip
            description: Each has its own fields.
          name:
            type: string
          span:
            anyOf:
            - type: number
            - type: 'null'
          thickness:
            type: number
          layers:
            anyOf:
            - type: array
              items:
                $ref: '#/components/schemas/SpecLayer'
            - type: array
              items:
                $ref: '#/components/schemas/SpecSlabLayer'
            - type: array
              items:
                $ref: '#/components/schemas/SpecCulvertLayer'
          modes:
            anyOf:
            - type: array
              items:
                enum:
                - bending
                - shear
                - crack_width
                - deflection
                - punching
                type: string
            - type: array
              items:
                enum:
                - bending
                - shear
                - crack_width
                - deflection
                type: string
            - type: array
              items:
                enum:
                - bending
                - shear
                - decompression
                type: string
            - type: array
              items:
                enum:
                - bending
                - shear
                type: string
            - type: array
              items:
                enum:
                - bending
                - sideways
                type: string
          span_before:
            anyOf:
            - type: number
            - type: 'null'
          span_after:
            anyOf:
            - type: number
            - type: 'null'
          load_width:
            type: number
          width:
            anyOf:
            - type: number
            - type: 'null'
          crack_limit:
            type: number
          deflection_limit:
            type: number
          exposures:
            $ref: '#/components/schemas/SpecFaceExposures'
          load_cases:
            type: array
            items:
              $ref: '#/components/schemas/SpecLoadCase'
          margin:
            anyOf:
            - $ref: '#/components/schemas/SpecOwnMargin'
            - type: 'null'
          thickness_distribution:
            anyOf:
            - $ref: '#/components/schemas/SpecUncertain'
            - type: 'null'
          skew:
            type: number
          start_edge:
            type: string
            enum:
            - simple
            - fixed
            - free
          end_edge:
            type: string
            enum:
            - simple
            - fixed
            - free
          left_edge:
            type: string
            enum:
            - simple
            - fixed
            - free
          right_edge:
            type: string
            enum:
            - simple
            - fixed
            - free
          left_footway:
            type: number
          right_footway:
            type: number
          marked_lanes:
            anyOf:
            - type: integer
            - type: 'null'
          mechanisms:
            type: string
            enum:
            - all
            - full_width
          depth:
            type: number
          web_width:
            type: number
          flange_width:
            anyOf:
            - type: number
            - type: 'null'
          deck_thickness:
            anyOf:
            - type: number
            - type: 'null'
          spacing:
            type: number
          bars:
            anyOf:
            - type: array
              items:
                $ref: '#/components/schemas/SpecBeamLayer'
            - $ref: '#/components/schemas/SpecColumnBars'
          links:
            anyOf:
            - $ref: '#/components/schemas/SpecLinks'
            - type: 'null'
          extra_load:
            type: number
          lane_share:
            anyOf:
            - type: number
            - type: 'null'
          position:
            $ref: '#/components/schemas/SpecPosition'
          depth_distribution:
            anyOf:
            - $ref: '#/components/schemas/SpecUncertain'
            - type: 'null'
          deck_thickness_distribution:
            anyOf:
            - $ref: '#/components/schemas/SpecUncertain'
            - type: 'null'
          shape:
            oneOf:
            - $ref: '#/components/schemas/SpecStandardShape'
            - $ref: '#/components/schemas/SpecIShape'
            - $ref: '#/components/schemas/SpecBoxShape'
            - $ref: '#/components/schemas/SpecSlabShape'
          concrete:
            type: number
          composite:
            type: boolean
          tensioning:
            type: string
            enum:
            - pretensioned
            - post_tensioned
          strands:
            type: array
            items:
              $ref: '#/components/schemas/SpecStrandRow'
          strand_strength:
            type: number
          low_relaxation:
            type: boolean
          initial_stress:
            type: number
          link_zone:
            anyOf:
            - type: number
            - type: 'null'
          middle_link_spacing:
            anyOf:
            - type: number
            - type: 'null'
          beam_load:
            type: number
          deck_width:
            anyOf:
            - type: number
            - type: 'null'
          transfer_strength:
            anyOf:
            - type: number
            - type: 'null'
          losses:
            anyOf:
            - type: number
            - type: 'null'
          hold_down:
            type: number
          overhang:
            type: number
          height:
            type: number
          cells:
            type: integer
          roof:
            type: number
          wall:
            type: number
          floor:
            anyOf:
            - type: number
            - type: 'null'
          fill:
            type: number
          fixed_feet:
            type: boolean
          soil_weight:
            type: number
          earth_pressure:
            type: number
          length_factor:
            type: number
          deck_weight:
            anyOf:
            - type: number
            - type: 'null'
          eccentricity:
            type: number
          width_distribution:
            anyOf:
            - $ref: '#/components/schemas/SpecUncertain'
            - type: 'null'
          spans:
            type: array
            items:
              type: number
          bottom_width:
            type: number
          element_length:
            type: number
          tendon_strength:
            type: number
          prestress:
            type: number
          collapse:
            type: string
            enum:
            - first_section
            - mechanism
          boxes:
            type: array
            items:
              $ref: '#/components/schemas/SpecBoxSection'
          traffic:
            $ref: '#/components/schemas/SpecGirderTraffic'
          zones:
            type: array
            items:
              $ref: '#/components/schemas/SpecZone'
          zone_stretches:
            type: array
            items:
              $ref: '#/components/schemas/SpecZoneStretch'
        required:
        - bridge
        - kind
      - discriminator:
          mapping:
            beam: '#/components/schemas/SpecBeam'
            box_girder: '#/components/schemas/SpecBoxGirder'
            column: '#/components/schemas/SpecColumn'
            culvert: '#/components/schemas/SpecCulvert'
            prestressed_girder: '#/components/schemas/SpecPrestressedGirder'
            slab: '#/components/schemas/SpecSlab'
            slab_strip: '#/components/schemas/SpecSlabStrip'
          propertyName: kind
        oneOf:
        - $ref: '#/components/schemas/SpecSlabStrip'
        - $ref: '#/components/schemas/SpecSlab'
        - $ref: '#/components/schemas/SpecBeam'
        - $ref: '#/components/schemas/SpecPrestressedGirder'
        - $ref: '#/components/schemas/SpecCulvert'
        - $ref: '#/components/schemas/SpecColumn'
        - $ref: '#/components/schemas/SpecBoxGirder'
    SectionResistance:
      type: object
      properties:
        age:
          type: integer
        year:
          type:
          - integer
          - 'null'
        layers:
          type: array
          items:
            $ref: '#/components/schemas/_BarsLeft'
        modes:
          type: array
          items:
            $ref: '#/components/schemas/_ModeBalance'
        plan:
          oneOf:
          - $ref: '#/components/schemas/_DeckPlan'
          - type: 'null'
      required:
      - age
      - layers
      - modes
      - plan
      - year
    SiteReportRequest:
      properties:
        bridge:
          type: integer
        client_id:
          type: string
          format: uuid
          description: Sending it again makes no second inspection.
        inspection:
          $ref: '#/components/schemas/SpecInspectionSpec'
          title: Inspection
        sections:
          items:
            discriminator:
              mapping:
                beam: '#/components/schemas/SpecBeam'
                box_girder: '#/components/schemas/SpecBoxGirder'
                column: '#/components/schemas/SpecColumn'
                culvert: '#/components/schemas/SpecCulvert'
                prestressed_girder: '#/components/schemas/SpecPrestressedGirder'
                slab: '#/components/schemas/SpecSlab'
                slab_strip: '#/components/schemas/SpecSlabStrip'
              propertyName: kind
            oneOf:
            - $ref: '#/components/schemas/SpecSlabStrip'
            - $ref: '#/components/schemas/SpecSlab'
            - $ref: '#/components/schemas/SpecBeam'
            - $ref: '#/components/schemas/SpecPrestressedGirder'
            - $ref: '#/components/schemas/SpecCulvert'
            - $ref: '#/components/schemas/SpecColumn'
            - $ref: '#/components/schemas/SpecBoxGirder'
          maxItems: 100
          title: New cross-sections
          type: array
      required:
      - bridge
      - client_id
      - inspection
      type: object
    SpecAllotment:
      properties:
        bridge:
          title: Bridge
          type: integer
        label:
          title: Label
          type: string
        plan:
          anyOf:
          - type: integer
          - type: 'null'
          description: Null where the line rests on the inventory.
          title: Plan
        option:
          description: The key in that plan.
          title: Option
          type: string
        technique:
          description: Of treatments, the first.
          title: Technique
          type: string
        name:
          title: Name
          type: string
        repair_years:
          items:
            type: integer
          title: Repair Years
          type: array
        spending:
          description: Within the programme's years, not discounted.
          title: Spending
          type: number
        saving:
          title: Saving
          type: number
        fixed:
          description: Pinned or adopted.
          title: Fixed
          type: boolean
        shortfall:
          anyOf:
          - $ref: '#/components/schemas/SpecShortfall'
          - type: 'null'
        basis:
          enum:
          - model
          - inventory
          title: Basis
          type: string
          description: 'Default: `"model"`.'
        rests_on:
          title: Rests On
          type: string
          description: 'Default: `"Its structural model"`.'
        works:
          items:
            $ref: '#/components/schemas/SpecTask'
          title: Works
          type: array
        act:
          description: 'Its verdict was `act` when the programme was made. Default:
            `false`.'
          title: Act
          type: boolean
        unresolved:
          description: Why the programme leaves such a bridge as it is.
          title: Unresolved
          type: string
      required:
      - bridge
      - label
      - plan
      - option
      - technique
      - name
      - repair_years
      - spending
      - saving
      - fixed
      - shortfall
      type: object
    SpecAssumedStrength:
      description: The values beside it that nobody gave. Sent back unchanged, they
        stay assumed.
      properties:
        concrete:
          anyOf:
          - type: number
          - type: 'null'
          title: Characteristic cube strength
          x-unit: MPa
        steel:
          anyOf:
          - type: number
          - type: 'null'
          title: Characteristic yield strength
          x-unit: MPa
        bond:
          anyOf:
          - enum:
            - ribbed
            - plain
            type: string
          - type: 'null'
          title: Bars are
      type: object
    SpecAxle:
      properties:
        load:
          description: 1 kip is 4.448 kN.
          maximum: 600
          minimum: 5
          title: Axle load
          type: number
          x-unit: kN
          x-us:
            hint: Both wheels together.
        gap:
          description: '0 for the first axle. 1 ft is 0.3048 m. Default: `0.0`.'
          maximum: 30
          minimum: 0
          title: Behind the axle before
          type: number
          x-unit: m
          x-us:
            hint: 0 for the first axle.
      required:
      - load
      type: object
    SpecBarDiameterReading:
      description: Bar diameter
      properties:
        section:
          maxLength: 80
          minLength: 1
          title: Cross-section
          type: string
        layer:
          description: The bars tested, or those nearest the face tested. Empty means
            the first layer.
          maxLength: 200
          title: Layer
          type: string
        kind:
          const: bar_diameter
          default: bar_diameter
          title: Kind
          type: string
        value:
          description: Cleaned of rust, without the ribs. The least reading stands
            for the whole layer.
          maximum: 70
          minimum: 0
          title: Remaining diameter
          type: number
          x-unit: mm
        measured:
          description: 'To an average, such as one by weighing, the model adds the
            pits. Default: `"thinnest"`.'
          enum:
          - thinnest
          - average
          title: The diameter is
          type: string
          x-labels:
            average: An average along the bar
            thinnest: At the thinnest place
        error:
          anyOf:
          - type: number
          - type: 'null'
          description: Usually empty. An error above the test's own makes good news
            count for less.
          maximum: 10
          minimum: 0.02
          title: Own standard error
          x-unit: mm
      required:
      - section
      - value
      type: object
    SpecBeam:
      description: Rectangular or T beam
      properties:
        kind:
          const: beam
          default: beam
          title: Kind
          type: string
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
        span:
          maximum: 60
          minimum: 1
          title: Span
          type: number
          x-unit: m
        depth:
          maximum: 5000
          minimum: 150
          title: Overall depth
          type: number
          x-unit: mm
        web_width:
          maximum: 5000
          minimum: 100
          title: Width of the web
          type: number
          x-unit: mm
        flange_width:
          anyOf:
          - type: number
          - type: 'null'
          description: Empty for a rectangular beam.
          maximum: 10000
          minimum: 100
          title: Effective width of the flange
          x-unit: mm
        deck_thickness:
          anyOf:
          - type: number
          - type: 'null'
          description: The flange of a T beam. On a rectangular beam it adds only
            weight.
          maximum: 1000
          minimum: 50
          title: Thickness of the deck
          x-unit: mm
        spacing:
          description: The width of deck whose weight this beam carries.
          maximum: 12
          minimum: 0.2
          title: Spacing of the beams
          type: number
          x-unit: m
        bars:
          items:
            $ref: '#/components/schemas/SpecBeamLayer'
          maxItems: 12
          title: Rows of bars
          type: array
        links:
          anyOf:
          - $ref: '#/components/schemas/SpecLinks'
          - type: 'null'
          title: Links
        modes:
          items:
            enum:
            - bending
            - shear
            - crack_width
            - deflection
            type: string
          title: Failure modes
          type: array
          description: 'Default: `["bending", "shear"]`.'
        span_before:
          anyOf:
          - type: number
          - type: 'null'
          description: Empty means a simple support.
          maximum: 60
          minimum: 1
          title: Continuous with a span before it of
          x-unit: m
        span_after:
          anyOf:
          - type: number
          - type: 'null'
          description: Empty means a simple support.
          maximum: 60
          minimum: 1
          title: Continuous with a span after it of
          x-unit: m
        extra_load:
          description: 'Parapets and services. Default: `0.0`.'
          maximum: 500
          minimum: 0
          title: Other permanent load
          type: number
          x-unit: kN/m
        lane_share:
          anyOf:
          - type: number
          - type: 'null'
          description: All the traffic on this beam, as a multiple of lane 1. Empty
            means by its place in the deck.
          maximum: 3
          minimum: 0.05
          title: Share of the heaviest lane
        position:
          $ref: '#/components/schemas/SpecPosition'
          title: Place in the deck
        crack_limit:
          maximum: 2
          minimum: 0.05
          title: Largest crack width
          type: number
          x-unit: mm
          description: 'Default: `0.3`.'
        deflection_limit:
          maximum: 5000
          minimum: 50
          title: 'Largest deflection: the span over'
          type: number
          description: 'Default: `250.0`.'
        exposures:
          $ref: '#/components/schemas/SpecFaceExposures'
          description: Empty means as for the bridge.
          title: Exposure by face
        load_cases:
          description: They replace all the loads that would be worked out for this
            section.
          items:
            $ref: '#/components/schemas/SpecLoadCase'
          maxItems: 200
          title: Own load effects
          type: array
        margin:
          anyOf:
          - $ref: '#/components/schemas/SpecOwnMargin'
          - type: 'null'
          description: A further way to collapse, written as a formula.
          title: Own margin
        depth_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: normal, deviation 10 mm.'
          title: 'Depth: own distribution'
          x-unit: mm
        deck_thickness_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: normal, deviation 10 mm.'
          title: 'Thickness of the deck: own distribution'
          x-unit: mm
      required:
      - name
      - span
      - depth
      - web_width
      - spacing
      - bars
      type: object
    SpecBeamLayer:
      description: One row of bars along a beam.
      properties:
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
          description: 'Default: `"main"`.'
        face:
          enum:
          - bottom
          - top
          title: Face
          type: string
          description: 'Default: `"bottom"`.'
        count:
          maximum: 200
          minimum: 1
          title: Number of bars
          type: integer
        diameter:
          maximum: 60
          minimum: 4
          title: Bar diameter
          type: number
          x-unit: mm
          x-us:
            variant: bar
        cover:
          description: From the face to these bars' surface.
          maximum: 300
          minimum: 5
          title: Cover
          type: number
          x-unit: mm
        cover_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          title: 'Cover: own distribution'
          x-unit: mm
        diameter_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          title: 'Bar diameter as built: own distribution'
          x-unit: mm
      required:
      - count
      - diameter
      - cover
      type: object
    SpecBoxGirder:
      description: A whole continuous single-cell box girder
      properties:
        kind:
          const: box_girder
          default: box_girder
          title: Kind
          type: string
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
        spans:
          description: In order along the bridge.
          items:
            type: number
          maxItems: 60
          title: Spans
          type: array
          x-unit: m
        width:
          maximum: 60
          minimum: 2
          title: Deck width
          type: number
          x-unit: m
        bottom_width:
          maximum: 40
          minimum: 1
          title: Width of the bottom flange
          type: number
          x-unit: m
        element_length:
          description: 'The distance over which corrosion is alike. It is part of
            the model: shorter elements give more chances of a weak one. Default:
            `2.0`.'
          maximum: 20
          minimum: 0.1
          title: Length of an element
          type: number
          x-unit: m
        tendon_strength:
          maximum: 2200
          minimum: 500
          title: Proof strength of the tendons
          type: number
          x-unit: MPa
          description: 'Default: `1500.0`.'
        prestress:
          description: 'It gives the secondary moments over the piers. Default: `1000.0`.'
          maximum: 2000
          minimum: 0
          title: Prestress after losses
          type: number
          x-unit: MPa
        collapse:
          description: 'A mechanism is less conservative, and needs sections that
            can rotate plastically. Default: `"first_section"`.'
          enum:
          - first_section
          - mechanism
          title: Collapse is
          type: string
          x-labels:
            first_section: The failure of any one section
            mechanism: A plastic mechanism in any span
        boxes:
          items:
            $ref: '#/components/schemas/SpecBoxSection'
          maxItems: 100
          title: Boxes
          type: array
        traffic:
          $ref: '#/components/schemas/SpecGirderTraffic'
          title: Traffic load
        zones:
          items:
            $ref: '#/components/schemas/SpecZone'
          maxItems: 20
          title: Zones
          type: array
          description: 'Default: `[{"name": "deck", "faces": ["deck"], "cover": 40.0,
            "diffusion": 20.0, "surface_chloride": 1.5, "critical_chloride": 0.8,
            "time_to_visible": 12.0, "time_to_loss": 38.0, "scatter": {"correlation":
            0.9, "cover": 0.2, "critical_chloride": 0.125, "diffusion": 0.5, "model":
            0.05, "surface_chloride": 0.4, "time_to_loss": 0.3, "time_to_visible":
            0.3, "zone_diffusion": 0.1, "zone_surface_chloride": 0.1}}, {"name": "webs-and-flange",
            "faces": ["left_web", "right_web", "bottom_flange"], "cover": 40.0, "diffusion":
            20.0, "surface_chloride": 1.0, "critical_chloride": 0.8, "time_to_visible":
            12.0, "time_to_loss": 38.0, "scatter": {"correlation": 0.9, "cover": 0.2,
            "critical_chloride": 0.125, "diffusion": 0.5, "model": 0.05, "surface_chloride":
            0.4, "time_to_loss": 0.3, "time_to_visible": 0.3, "zone_diffusion": 0.1,
            "zone_surface_chloride": 0.1}}]`.'
        zone_stretches:
          description: Where they overlap, the later one holds.
          items:
            $ref: '#/components/schemas/SpecZoneStretch'
          maxItems: 1000
          title: Stretches in other zones
          type: array
      required:
      - name
      - spans
      - width
      - bottom_width
      - boxes
      type: object
    SpecBoxSection:
      description: The box and its longitudinal steel at some positions
      properties:
        name:
          description: 'Such as: over the piers.'
          maxLength: 80
          minLength: 1
          title: Name
          type: string
        at:
          description: From the first abutment. Every value changes linearly from
            one position to the next. A girder with one box throughout needs none.
          items:
            type: number
          maxItems: 200
          title: Positions
          type: array
          x-unit: m
        depth:
          maximum: 20000
          minimum: 600
          title: Overall depth
          type: number
          x-unit: mm
        deck_thickness:
          description: 'The mean over its width. Default: `300.0`.'
          maximum: 2000
          minimum: 100
          title: Deck thickness
          type: number
          x-unit: mm
        web_thickness:
          maximum: 2500
          minimum: 100
          title: Web thickness
          type: number
          x-unit: mm
          description: 'Default: `500.0`.'
        bottom_thickness:
          maximum: 3000
          minimum: 100
          title: Flange thickness
          type: number
          x-unit: mm
          description: 'Default: `300.0`.'
        deck_bars:
          description: 'Within its effective width. Default: `0.0`.'
          maximum: 2000000.0
          minimum: 0
          title: Bars in the deck
          type: number
          x-unit: mm²
        deck_tendons:
          maximum: 2000000.0
          minimum: 0
          title: Tendons in the deck
          type: number
          x-unit: mm²
          description: 'Default: `0.0`.'
        web_bars:
          description: 'Taken to lie at half the depth. Default: `0.0`.'
          maximum: 2000000.0
          minimum: 0
          title: Bars in one web
          type: number
          x-unit: mm²
        web_tendons:
          description: 'Bonded tendons only. Default: `0.0`.'
          maximum: 2000000.0
          minimum: 0
          title: Tendons in one web
          type: number
          x-unit: mm²
        web_tendon_depth:
          anyOf:
          - type: number
          - type: 'null'
          description: From the top of the deck to their centre.
          maximum: 20000
          minimum: 50
          title: Depth of the web tendons
          x-unit: mm
        bottom_bars:
          maximum: 2000000.0
          minimum: 0
          title: Bars in the bottom flange
          type: number
          x-unit: mm²
          description: 'Default: `0.0`.'
        bottom_tendons:
          maximum: 2000000.0
          minimum: 0
          title: Tendons in the bottom flange
          type: number
          x-unit: mm²
          description: 'Default: `0.0`.'
      required:
      - name
      - depth
      type: object
    SpecBoxShape:
      description: Box, by its dimensions
      properties:
        kind:
          const: box
          default: box
          title: Kind
          type: string
        depth:
          description: Without the deck.
          maximum: 4000
          minimum: 200
          title: Depth of the beam
          type: number
          x-unit: mm
        width:
          maximum: 4000
          minimum: 400
          title: Width
          type: number
          x-unit: mm
        web:
          maximum: 1000
          minimum: 60
          title: Width of each of the two webs
          type: number
          x-unit: mm
        top_thickness:
          maximum: 600
          minimum: 50
          title: Thickness of the top flange
          type: number
          x-unit: mm
        bottom_thickness:
          maximum: 600
          minimum: 50
          title: Thickness of the bottom flange
          type: number
          x-unit: mm
        fillet:
          maximum: 400
          minimum: 0
          title: Fillets in the void's corners
          type: number
          x-unit: mm
          description: 'Default: `0.0`.'
      required:
      - depth
      - width
      - web
      - top_thickness
      - bottom_thickness
      type: object
    SpecBridgeSpec:
      properties:
        reference:
          maxLength: 80
          minLength: 1
          title: Bridge number
          type: string
        name:
          maxLength: 200
          title: Name
          type: string
        notes:
          maxLength: 5000
          title: Notes
          type: string
        example:
          title: This is an example, not a real record
          type: boolean
          description: 'Default: `false`.'
        assumptions:
          description: 'The defaults for all that you do not enter. The papers'' are
            for repeating their examples, and overrate real bridges. Default: `"calibrated"`.'
          enum:
          - calibrated
          - papers
          title: Assumptions
          type: string
          x-labels:
            calibrated: True to real bridges
            papers: As in the published papers
        site:
          $ref: '#/components/schemas/SpecSite'
        design:
          $ref: '#/components/schemas/SpecDesign'
        budget:
          $ref: '#/components/schemas/SpecBudget'
        traffic:
          $ref: '#/components/schemas/SpecTraffic'
        strength:
          $ref: '#/components/schemas/SpecStrength'
        load:
          $ref: '#/components/schemas/SpecLoad'
        deterioration:
          $ref: '#/components/schemas/SpecDeterioration'
        costs:
          $ref: '#/components/schemas/SpecCostFactors'
          title: Cost factors
        targets:
          $ref: '#/components/schemas/SpecTargets'
        rating:
          $ref: '#/components/schemas/SpecRatingChoices'
          title: Load rating
        provenance:
          items:
            $ref: '#/components/schemas/SpecProvenance'
          maxItems: 200
          title: Where the values came from
          type: array
      required:
      - reference
      type: object
    SpecBudget:
      properties:
        construction_cost:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 10000000000000.0
          minimum: 0
          title: Construction cost
          x-unit: money
        yearly_maintenance:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 10000000000000.0
          minimum: 0
          title: Maintenance budget
          x-unit: money a year
      type: object
    SpecCarbonationReading:
      description: Carbonation depth
      properties:
        section:
          maxLength: 80
          minLength: 1
          title: Cross-section
          type: string
        layer:
          description: The bars tested, or those nearest the face tested. Empty means
            the first layer.
          maxLength: 200
          title: Layer
          type: string
        kind:
          const: carbonation
          default: carbonation
          title: Kind
          type: string
        value:
          maximum: 200
          minimum: 0
          title: Carbonation depth
          type: number
          x-unit: mm
        error:
          anyOf:
          - type: number
          - type: 'null'
          description: Usually empty. An error above the test's own makes good news
            count for less.
          maximum: 50
          minimum: 0.2
          title: Own standard error
          x-unit: mm
      required:
      - section
      - value
      type: object
    SpecChlorideReading:
      description: Chloride content
      properties:
        section:
          maxLength: 80
          minLength: 1
          title: Cross-section
          type: string
        layer:
          description: The bars tested, or those nearest the face tested. Empty means
            the first layer.
          maxLength: 200
          title: Layer
          type: string
        kind:
          const: chloride
          default: chloride
          title: Kind
          type: string
        core:
          description: Slices with the same name make one profile.
          maxLength: 200
          title: Core
          type: string
        depth:
          description: To the middle of the slice.
          maximum: 400
          minimum: 0
          title: Depth
          type: number
          x-unit: mm
        value:
          maximum: 25000
          minimum: 0
          title: Chloride content
          type: number
        unit:
          enum:
          - percent_cement
          - percent_concrete
          - kg_per_m3
          - lb_per_yd3
          - ppm
          title: Unit
          type: string
          x-ask: true
          x-labels:
            kg_per_m3: kg/m³
            lb_per_yd3: lb/yd³
            percent_cement: '% of cement'
            percent_concrete: '% of concrete'
            ppm: ppm of concrete
          description: 'Default: `"percent_cement"`.'
        unit_assumed:
          description: 'So it is for a result that came without one. Default: `false`.'
          title: The unit is a guess
          type: boolean
        error:
          anyOf:
          - type: number
          - type: 'null'
          description: Usually empty. An error above the test's own makes good news
            count for less.
          maximum: 5
          minimum: 0.002
          title: Own standard error
          x-unit: '% of cement'
      required:
      - section
      - depth
      - value
      type: object
    SpecColumn:
      description: Rectangular column
      properties:
        kind:
          const: column
          default: column
          title: Kind
          type: string
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
        height:
          maximum: 60
          minimum: 0.5
          title: Height
          type: number
          x-unit: m
        depth:
          description: In the plane of bending.
          maximum: 5000
          minimum: 150
          title: Depth
          type: number
          x-unit: mm
        width:
          maximum: 20000
          minimum: 150
          title: Width
          type: number
          x-unit: mm
        bars:
          $ref: '#/components/schemas/SpecColumnBars'
          title: Bars
        links:
          anyOf:
          - $ref: '#/components/schemas/SpecLinks'
          - type: 'null'
          description: They hold the bars where the cover spalls. Empty means 8 mm,
            at 12 bar diameters.
          title: Links
        length_factor:
          description: '1 if both ends are held in place, 2 or more if the top is
            free to sway. Default: `1.0`.'
          maximum: 3
          minimum: 0.5
          title: Effective length over height
          type: number
        span:
          anyOf:
          - type: number
          - type: 'null'
          description: The column carries half of each. Not needed with own load effects.
          maximum: 100
          minimum: 1
          title: Span on each side
          x-unit: m
        load_width:
          maximum: 60
          minimum: 1
          title: Width of deck carried
          type: number
          x-unit: m
          description: 'Default: `3.0`.'
        deck_weight:
          anyOf:
          - type: number
          - type: 'null'
          description: Without surfacing. Not needed with own load effects.
          maximum: 200
          minimum: 1
          title: Weight of the deck
          x-unit: kN/m²
        eccentricity:
          description: 'An allowance for imperfections is added. Default: `0.0`.'
          maximum: 5000
          minimum: 0
          title: Eccentricity of the load
          type: number
          x-unit: mm
        modes:
          items:
            enum:
            - bending
            - sideways
            type: string
          title: Failure modes
          type: array
          x-labels:
            bending: Bending and buckling
            sideways: Buckling sideways
          description: 'Default: `["bending", "sideways"]`.'
        exposures:
          $ref: '#/components/schemas/SpecFaceExposures'
          description: Empty means as for the bridge.
          title: Exposure by face
        load_cases:
          description: They replace all the loads that would be worked out for this
            section.
          items:
            $ref: '#/components/schemas/SpecLoadCase'
          maxItems: 200
          title: Own load effects
          type: array
        margin:
          anyOf:
          - $ref: '#/components/schemas/SpecOwnMargin'
          - type: 'null'
          description: A further way to collapse, written as a formula.
          title: Own margin
        depth_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: normal, deviation 10 mm.'
          title: 'Depth: own distribution'
          x-unit: mm
        width_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: normal, deviation 10 mm.'
          title: 'Width: own distribution'
          x-unit: mm
      required:
      - name
      - height
      - depth
      - width
      - bars
      type: object
    SpecColumnBars:
      description: Two equal rows of bars, along the faces that bending puts in tension
        and compression.
      properties:
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
          description: 'Default: `"main"`.'
        count:
          maximum: 200
          minimum: 2
          title: Bars in each of the two rows
          type: integer
        diameter:
          maximum: 60
          minimum: 4
          title: Bar diameter
          type: number
          x-unit: mm
          x-us:
            variant: bar
        cover:
          description: From the face to these bars' surface.
          maximum: 300
          minimum: 5
          title: Cover
          type: number
          x-unit: mm
        cover_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          title: 'Cover: own distribution'
          x-unit: mm
        diameter_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          title: 'Bar diameter as built: own distribution'
          x-unit: mm
      required:
      - count
      - diameter
      - cover
      type: object
    SpecCombinations:
      description: A factor on each arrangement of Load Model 1. The worst governs,
        and 0 leaves one out.
      properties:
        lane_one:
          maximum: 3
          minimum: 0
          title: Lane 1 alone
          type: number
          description: 'Default: `1.0`.'
        marked_lanes:
          maximum: 3
          minimum: 0
          title: All marked lanes
          type: number
          description: 'Default: `1.0`.'
        packed_lanes:
          maximum: 3
          minimum: 0
          title: Packed lanes over the whole road
          type: number
          description: 'Default: `1.0`.'
        footway:
          maximum: 3
          minimum: 0
          title: Accidental axle on a footway
          type: number
          description: 'Default: `1.0`.'
      type: object
    SpecCommonCause:
      properties:
        code:
          title: Code
          type: string
        name:
          title: Name
          type: string
        weight:
          title: Weight
          type: number
        explains:
          additionalProperties:
            enum:
            - high
            - low
            - none
            type: string
          title: Explains
          type: object
      required:
      - code
      - name
      - weight
      - explains
      type: object
    SpecCondition:
      properties:
        by_area:
          $ref: '#/components/schemas/SpecShares'
        by_number:
          $ref: '#/components/schemas/SpecShares'
        backlog:
          description: The expected price of mending all that is poor.
          title: Backlog
          type: number
      required:
      - by_area
      - by_number
      - backlog
      type: object
    SpecCoreStrengthReading:
      description: Core strength
      properties:
        section:
          maxLength: 80
          minLength: 1
          title: Cross-section
          type: string
        layer:
          description: The bars tested, or those nearest the face tested. Empty means
            the first layer.
          maxLength: 200
          title: Layer
          type: string
        kind:
          const: core_strength
          default: core_strength
          title: Kind
          type: string
        value:
          maximum: 200
          minimum: 2
          title: Compressive strength
          type: number
          x-unit: MPa
        specimen:
          enum:
          - cube
          - cylinder
          title: Reported as
          type: string
          x-labels:
            cube: Cube strength, or a core as long as it is wide
            cylinder: Cylinder strength, or a core twice as long as it is wide
          description: 'Default: `"cube"`.'
      required:
      - section
      - value
      type: object
    SpecCorrosionRateReading:
      description: Corrosion rate
      properties:
        section:
          maxLength: 80
          minLength: 1
          title: Cross-section
          type: string
        layer:
          description: The bars tested, or those nearest the face tested. Empty means
            the first layer.
          maxLength: 200
          title: Layer
          type: string
        kind:
          const: corrosion_rate
          default: corrosion_rate
          title: Kind
          type: string
        value:
          maximum: 100
          minimum: 0
          title: Corrosion current
          type: number
          x-unit: µA/cm²
        error:
          anyOf:
          - type: number
          - type: 'null'
          description: Usually empty. An error above the test's own makes good news
            count for less.
          maximum: 50
          minimum: 0.02
          title: Own standard error
          x-unit: µA/cm²
      required:
      - section
      - value
      type: object
    SpecCostFactors:
      properties:
        benefit_per_vehicle:
          description: 'What the detour would cost a vehicle if there were no bridge.
            Default: `3.0`.'
          maximum: 1000000.0
          minimum: 0
          title: Benefit of a crossing
          type: number
          x-unit: money a vehicle
        delay_per_vehicle:
          description: 'For each vehicle that would have used it. Default: `3.0`.'
          maximum: 1000000.0
          minimum: 0
          title: Cost of a closed lane
          type: number
          x-unit: money a vehicle
        failure_cost:
          description: 'Rebuilding, and the harm to people and property. Default:
            `3000000.0`.'
          maximum: 10000000000000.0
          minimum: 0
          title: Direct cost of a collapse
          type: number
          x-unit: money
        price_year:
          anyOf:
          - type: integer
          - type: 'null'
          description: A year. They are brought forward at the discount rate. Empty
            means today's prices.
          maximum: 2200
          minimum: 1900
          title: These three are in prices of
        rebuilding_days:
          maximum: 3650
          minimum: 0
          title: Time to rebuild
          type: number
          x-unit: days
          description: 'Default: `365.0`.'
        distance:
          maximum: 5000
          minimum: 0
          title: Distance from headquarters
          type: number
          x-unit: km
          description: 'Default: `100.0`.'
        difficulty:
          enum:
          - easy
          - awkward
          - hard
          title: Access for repairs
          type: string
          x-labels:
            awkward: Awkward (× 1.3)
            easy: Easy (× 1.0)
            hard: Hard (× 1.5)
          description: 'Default: `"easy"`.'
        working_time:
          enum:
          - normal
          - limited
          - tight
          title: Time allowed for repairs
          type: string
          x-labels:
            limited: Limited, such as off-peak (× 1.3)
            normal: Normal hours (× 1.0)
            tight: Tight, such as nights only (× 1.5)
          description: 'Default: `"normal"`.'
        requirement:
          enum:
          - index
          - service_life
          - both
          title: A repair plan must give
          type: string
          x-labels:
            both: Both
            index: The target index in every year
            service_life: The minimum service life
          description: 'Default: `"index"`.'
        minimum_service_life:
          anyOf:
          - type: integer
          - type: 'null'
          description: It ends when a crack of critical width is more likely than
            not. Empty means the planned life.
          maximum: 1200
          minimum: 1
          title: Minimum service life
          x-unit: years of age
      type: object
    SpecCoverReading:
      description: Cover
      properties:
        section:
          maxLength: 80
          minLength: 1
          title: Cross-section
          type: string
        layer:
          description: The bars tested, or those nearest the face tested. Empty means
            the first layer.
          maxLength: 200
          title: Layer
          type: string
        kind:
          const: cover
          default: cover
          title: Kind
          type: string
        value:
          maximum: 400
          minimum: 1
          title: Cover
          type: number
          x-unit: mm
        error:
          anyOf:
          - type: number
          - type: 'null'
          description: Usually empty. An error above the test's own makes good news
            count for less.
          maximum: 50
          minimum: 0.2
          title: Own standard error
          x-unit: mm
      required:
      - section
      - value
      type: object
    SpecCrackWidthReading:
      description: Width of a corrosion crack
      properties:
        section:
          maxLength: 80
          minLength: 1
          title: Cross-section
          type: string
        layer:
          description: The bars tested, or those nearest the face tested. Empty means
            the first layer.
          maxLength: 200
          title: Layer
          type: string
        kind:
          const: crack_width
          default: crack_width
          title: Kind
          type: string
        value:
          description: Only cracks along the bars; not those from bending or shrinkage.
          maximum: 20
          minimum: 0
          title: Crack width
          type: number
          x-unit: mm
        error:
          anyOf:
          - type: number
          - type: 'null'
          description: Usually empty. An error above the test's own makes good news
            count for less.
          maximum: 5
          minimum: 0.01
          title: Own standard error
          x-unit: mm
      required:
      - section
      - value
      type: object
    SpecCulvert:
      description: Box culvert, or frame of one span
      properties:
        kind:
          const: culvert
          default: culvert
          title: Kind
          type: string
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
        span:
          description: Along the traffic.
          maximum: 30
          minimum: 0.6
          title: Clear span of a cell
          type: number
          x-unit: m
        height:
          description: In a frame, from the top of the footings.
          maximum: 12
          minimum: 0.5
          title: Clear height
          type: number
          x-unit: m
        cells:
          maximum: 12
          minimum: 1
          title: Cells
          type: integer
          description: 'Default: `1`.'
        roof:
          maximum: 2000
          minimum: 100
          title: Thickness of the roof
          type: number
          x-unit: mm
        wall:
          maximum: 2000
          minimum: 100
          title: Thickness of the walls
          type: number
          x-unit: mm
        floor:
          anyOf:
          - type: number
          - type: 'null'
          description: Empty for a frame.
          maximum: 2000
          minimum: 100
          title: Thickness of the floor
          x-unit: mm
        fill:
          description: Over the roof, without the surfacing. 0 if the road lies on
            it.
          maximum: 20
          minimum: 0
          title: Depth of fill
          type: number
          x-unit: m
        layers:
          description: At least one on each face of the roof, walls and floor.
          items:
            $ref: '#/components/schemas/SpecCulvertLayer'
          maxItems: 12
          title: Reinforcement layers
          type: array
        modes:
          items:
            enum:
            - bending
            - shear
            type: string
          title: Failure modes
          type: array
          description: 'Default: `["bending", "shear"]`.'
        fixed_feet:
          title: A frame's feet are fixed against rotation
          type: boolean
          description: 'Default: `false`.'
        soil_weight:
          maximum: 25
          minimum: 5
          title: Weight of the soil
          type: number
          x-unit: kN/m³
          description: 'Default: `19.0`.'
        earth_pressure:
          description: 'Its upper value, at rest. Half of it counts where it helps.
            Default: `0.5`.'
          maximum: 1
          minimum: 0
          title: Coefficient of earth pressure
          type: number
        width:
          anyOf:
          - type: number
          - type: 'null'
          description: For the cost of repairs. Empty means the bridge's deck width.
          maximum: 500
          minimum: 1
          title: Length of the barrel
          x-unit: m
        exposures:
          $ref: '#/components/schemas/SpecFaceExposures'
          description: Empty means as for the bridge.
          title: Exposure by face
      required:
      - name
      - span
      - height
      - roof
      - wall
      - fill
      - layers
      type: object
    SpecCulvertLayer:
      description: Bars that run round the opening.
      properties:
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
        place:
          description: Outside bars are those at the corners and over inner walls,
            which have the walls' inside bars on both faces.
          enum:
          - roof_inside
          - roof_outside
          - wall_inside
          - wall_outside
          - floor_inside
          - floor_outside
          title: Place
          type: string
        diameter:
          maximum: 60
          minimum: 4
          title: Bar diameter
          type: number
          x-unit: mm
          x-us:
            variant: bar
        spacing:
          description: From centre to centre.
          maximum: 1000
          minimum: 20
          title: Spacing
          type: number
          x-unit: mm
        cover:
          maximum: 300
          minimum: 5
          title: Cover
          type: number
          x-unit: mm
        cover_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          title: 'Cover: own distribution'
          x-unit: mm
        diameter_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          title: 'Bar diameter as built: own distribution'
          x-unit: mm
      required:
      - name
      - place
      - diameter
      - spacing
      - cover
      type: object
    SpecDecisionRules:
      properties:
        rules:
          items:
            $ref: '#/components/schemas/SpecDefectRule'
          maxItems: 200
          title: Rules
          type: array
          description: 'Default: `[{"reason": "Steel has been lost", "defects": ["A_D05"],
            "together": true, "stability": "B", "points": 0, "cleared_by": "new_bars"},
            {"reason": "A bar is broken", "defects": ["A_D06"], "together": true,
            "stability": "B", "points": 0, "cleared_by": "new_bars"}, {"reason": "A
            tendon is broken", "defects": ["A_D07"], "together": true, "stability":
            "C", "points": 0, "cleared_by": "replacement"}, {"reason": "Shear failure
            gives little warning", "defects": ["A_C12"], "together": true, "stability":
            "B", "points": 0, "cleared_by": "replacement"}, {"reason": "Concrete is
            being crushed", "defects": ["A_C08"], "together": true, "stability": "B",
            "points": 0, "cleared_by": "replacement"}, {"reason": "A column is out
            of plumb", "defects": ["A_A03"], "together": true, "stability": "B", "points":
            0, "cleared_by": "replacement"}, {"reason": "The index does not cover
            scour", "defects": ["A_B01"], "together": true, "stability": "A", "points":
            0, "cleared_by": "replacement"}, {"reason": "The index does not cover
            settlement", "defects": ["A_B02"], "together": true, "stability": "A",
            "points": 0, "cleared_by": "replacement"}, {"reason": "Deflection with
            bending cracks points to overload", "defects": ["A_A01", "A_C11"], "together":
            false, "stability": "C", "points": 0, "cleared_by": "replacement"}, {"reason":
            "Corroding bars have lost their cover and so their bond", "defects": ["A_D04",
            "A_C07"], "together": true, "stability": "A", "points": 0, "cleared_by":
            "new_cover"}, {"reason": "Rust with a crack along the bar points to advanced
            corrosion", "defects": ["A_C01", "A_C13"], "together": true, "stability":
            "A", "points": 0, "cleared_by": "new_cover"}, {"reason": "A main element
            has a defect of high priority", "defects": [], "together": true, "stability":
            "A", "points": 80, "cleared_by": "replacement"}]`.'
      type: object
    SpecDefectRule:
      properties:
        reason:
          description: Shown with the decision.
          maxLength: 80
          minLength: 1
          title: Why it matters
          type: string
        defects:
          description: Codes, such as A_D05. All must be present. None means any defect.
          items:
            maxLength: 80
            minLength: 1
            type: string
          maxItems: 10
          title: Open defects
          type: array
        together:
          title: Only if they are at the same cross-section
          type: boolean
          description: 'Default: `true`.'
        stability:
          enum:
          - A
          - B
          - C
          title: 'On'
          type: string
          x-labels:
            A: A main element
            B: A main or secondary element
            C: Any element
          description: 'Default: `"C"`.'
        points:
          maximum: 100
          minimum: 0
          title: Rated at least
          type: integer
          x-unit: points
          description: 'Default: `0`.'
        cleared_by:
          description: 'Closing the defect always does. Being seen in an investigation
            never does. Default: `"replacement"`.'
          enum:
          - replacement
          - new_bars
          - new_cover
          title: Work that clears it
          type: string
          x-labels:
            new_bars: New bars
            new_cover: New cover
            replacement: Replacement
      required:
      - reason
      type: object
    SpecDelay:
      description: The recommended work, begun in another year.
      properties:
        option:
          title: Option
          type: string
        year:
          title: Year
          type: integer
        extra_cost:
          description: Over the recommended plan.
          title: Extra Cost
          type: number
        cost_a_year:
          anyOf:
          - type: number
          - type: 'null'
          description: Of each year's delay since the row before.
          title: Cost A Year
      required:
      - option
      - year
      - extra_cost
      - cost_a_year
      type: object
    SpecDesign:
      properties:
        built:
          anyOf:
          - type: integer
          - type: 'null'
          description: Ages count from 1 January of this year.
          maximum: 2200
          minimum: 1000
          title: Year built
        life:
          maximum: 200
          minimum: 10
          title: Planned life
          type: integer
          x-unit: years
          description: 'Default: `100`.'
        material:
          enum:
          - reinforced_concrete
          - prestressed_concrete
          - steel
          - timber
          - masonry
          - other
          title: Material
          type: string
          description: 'Default: `"reinforced_concrete"`.'
        structure_type:
          maxLength: 200
          title: Type of structure
          type: string
        spans:
          anyOf:
          - type: integer
          - type: 'null'
          maximum: 10000
          minimum: 1
          title: Spans
        length:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 200000
          minimum: 0.5
          title: Total length
          x-unit: m
        width:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 1000
          minimum: 0.5
          title: Deck width
          x-unit: m
        design_load:
          description: As written on the drawings.
          maxLength: 200
          title: Design load
          type: string
      type: object
    SpecDeterioration:
      properties:
        exposure:
          description: 'Name the place if you can: even the level High is far milder
            than the sea. Test results correct it. Default: `"medium"`.'
          enum:
          - none
          - low
          - medium
          - high
          - sea_splash
          - sea_air
          - de_icing
          - leaking_joint
          - waterproofed
          - inland
          title: Exposure to chlorides
          type: string
          x-labels:
            de_icing: De-icing spray
            high: High
            inland: Inland, with no salt
            leaking_joint: Under a leaking joint
            low: Low
            medium: Medium
            none: No chlorides
            sea_air: Sea air
            sea_splash: 'Sea: tides and splash'
            waterproofed: Under waterproofing
        presets:
          enum:
          - '1998'
          - '1997'
          title: Values for low, medium and high
          type: string
          x-labels:
            '1997': 'Thoft-Christensen 1997b: corrosion at 2 to 5 µA/cm²'
            '1998': 'Thoft-Christensen 1998: corrosion at 1 to 3 µA/cm²'
          description: 'Default: `"1998"`.'
        carbonation:
          description: 'Low, medium and high advance 2, 4 and 6 mm/√year: from dense,
            wet concrete to porous, sheltered concrete. Default: `"low"`.'
          enum:
          - none
          - low
          - medium
          - high
          title: Carbonation
          type: string
        ageing:
          description: 'Slows diffusion with time. It needs your own diffusion coefficient,
            at 28 days. Default: `"none"`.'
          enum:
          - none
          - portland
          - fly_ash
          - slag
          title: Ageing of the concrete
          type: string
          x-labels:
            fly_ash: With fly ash
            none: Left out
            portland: Portland cement
            slag: With slag
        critical_crack:
          description: 'It ends the third service life. Default: `0.3`.'
          maximum: 5
          minimum: 0.05
          title: Critical width of a corrosion crack
          type: number
          x-unit: mm
        corrosion_coefficient:
          description: '0.0232 is Faraday''s law for uniform corrosion. A higher value
            takes the place of as much of the pitting factor. Default: `0.0232`.'
          maximum: 0.2
          minimum: 0.01
          title: Loss of bar diameter
          type: number
          x-unit: mm a year for 1 µA/cm²
          x-us:
            hint: 0.913 is Faraday's law for uniform corrosion. A higher value takes
              the place of as much of the pitting factor.
        cement_content:
          description: 'Converts chloride results to a share of the cement. Default:
            `350.0`.'
          maximum: 800
          minimum: 100
          title: Cement content
          type: number
          x-unit: kg/m³
        concrete_density:
          maximum: 3500
          minimum: 1200
          title: Density of chloride samples
          type: number
          x-unit: kg/m³
          x-us:
            variant: pcf
          description: 'Default: `2350.0`.'
        correlation:
          description: 'Of diffusion, surface chloride, carbonation and corrosion
            rate. It decides how far a test at one cross-section informs the others.
            Default: `0.5`.'
          maximum: 0.8
          minimum: 0
          title: Correlation between cross-sections
          type: number
        exposures:
          $ref: '#/components/schemas/SpecFaceExposures'
          description: Empty means as for the bridge.
          title: Exposure by face
        diffusion_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: by exposure, with a mean of 25 to 35 mm²/year.'
          title: 'Diffusion coefficient: own distribution'
          x-unit: mm²/year
        ageing_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: by cement, normal with mean 0.30, 0.60 or 0.45.'
          title: 'Ageing exponent: own distribution'
        surface_chloride_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: by exposure, with a mean of up to 4.4.'
          title: 'Surface chloride: own distribution'
          x-unit: '% of cement'
        initial_chloride_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: none.'
          title: 'Initial chloride: own distribution'
          x-unit: '% of cement'
        critical_chloride_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: 0.6 ± 0.15, or 0.3 ± 0.05 for low, medium and high.'
          title: 'Critical chloride: own distribution'
          x-unit: '% of cement'
        carbonation_rate_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: lognormal, varying by 35%.'
          title: 'Carbonation rate: own distribution'
          x-unit: mm/√year
        corrosion_rate_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: by exposure, with a mean of 1 to 6.'
          title: 'Corrosion rate: own distribution'
          x-unit: µA/cm²
        crack_factor_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: uniform from 1.5 to 5.'
          title: 'Crack width over lost diameter: own distribution'
        pitting_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: lognormal, fitted to tests; the papers have no pits.'
          title: 'Diameter lost at the thinnest place over the mean loss: own distribution'
      type: object
    SpecDifference:
      properties:
        field:
          title: Field
          type: string
        old:
          title: Old
        new:
          title: New
      required:
      - field
      - old
      - new
      type: object
    SpecDiscriminatingTest:
      properties:
        code:
          title: Code
          type: string
        name:
          title: Name
          type: string
        information:
          title: Information
          type: number
        confirms:
          items:
            type: string
          title: Confirms
          type: array
        leaves:
          items:
            type: string
          title: Leaves
          type: array
      required:
      - code
      - name
      - information
      - confirms
      - leaves
      type: object
    SpecElementCatalogue:
      description: What an owner adds to the national elements.
      properties:
        metric:
          description: 'Otherwise in feet. Elements already on record keep their unit.
            Default: `false`.'
          title: Measure the national elements in m and m²
          type: boolean
        elements:
          items:
            $ref: '#/components/schemas/SpecElementType'
          maxItems: 1000
          title: Own elements
          type: array
        defects:
          items:
            $ref: '#/components/schemas/SpecElementDefectType'
          maxItems: 1000
          title: Own defects
          type: array
      type: object
    SpecElementCondition:
      description: How much of one element is in each of four condition states.
      properties:
        element:
          maximum: 99999
          minimum: 1
          title: Element number
          type: integer
        parent:
          anyOf:
          - type: integer
          - type: 'null'
          description: For a coating or a wearing surface.
          maximum: 99999
          minimum: 1
          title: Part of element
        name:
          maxLength: 200
          title: Name
          type: string
        unit:
          maxLength: 200
          title: Unit
          type: string
        status:
          enum:
          - inspected
          - not_inspected
          - removed
          title: This time
          type: string
          x-labels:
            inspected: Inspected
            not_inspected: 'Not inspected: as last time'
            removed: No longer on the bridge
          description: 'Default: `"inspected"`.'
        quantity:
          anyOf:
          - type: number
          - type: 'null'
          description: The four states must add up to it.
          maximum: 40000000000.0
          minimum: 0
          title: Total quantity
        good:
          maximum: 10000000000.0
          minimum: 0
          title: State 1, good
          type: number
          description: 'Default: `0.0`.'
        fair:
          maximum: 10000000000.0
          minimum: 0
          title: State 2, fair
          type: number
          description: 'Default: `0.0`.'
        poor:
          maximum: 10000000000.0
          minimum: 0
          title: State 3, poor
          type: number
          description: 'Default: `0.0`.'
        severe:
          maximum: 10000000000.0
          minimum: 0
          title: State 4, severe
          type: number
          description: 'Default: `0.0`.'
        defects:
          items:
            $ref: '#/components/schemas/SpecElementDefect'
          maxItems: 100
          title: Defects
          type: array
      required:
      - element
      type: object
    SpecElementDefect:
      description: One kind of defect on an element. Where two overlap, only the worse
        is counted.
      properties:
        defect:
          maximum: 99999
          minimum: 1
          title: Defect number
          type: integer
        fair:
          maximum: 10000000000.0
          minimum: 0
          title: In state 2, fair
          type: number
          description: 'Default: `0.0`.'
        poor:
          maximum: 10000000000.0
          minimum: 0
          title: In state 3, poor
          type: number
          description: 'Default: `0.0`.'
        severe:
          maximum: 10000000000.0
          minimum: 0
          title: In state 4, severe
          type: number
          description: 'Default: `0.0`.'
        notes:
          maxLength: 200
          title: Where, and notes
          type: string
      required:
      - defect
      type: object
    SpecElementDefectType:
      properties:
        number:
          maximum: 99999
          minimum: 1
          title: Number
          type: integer
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
        materials:
          items:
            enum:
            - reinforced
            - prestressed
            - steel
            - timber
            - masonry
            - other
            type: string
          title: Usual on these materials
          type: array
        groups:
          items:
            enum:
            - deck
            - superstructure
            - substructure
            - culvert
            - bearing
            - joint
            - approach
            - railing
            - surface
            - protection
            - accessory
            type: string
          title: Usual on these parts
          type: array
        states:
          maxLength: 200
          title: How to tell the states apart
          type: string
      required:
      - number
      - name
      type: object
    SpecElementType:
      properties:
        number:
          description: Owners' own usually begin at 800.
          maximum: 99999
          minimum: 1
          title: Number
          type: integer
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
        unit:
          enum:
          - ft²
          - ft
          - m²
          - m
          - each
          title: Unit
          type: string
          x-labels:
            each: each
            ft: ft
            ft²: ft²
            m: m
            m²: m²
          x-enum-varnames:
          - ft2
          - ft
          - m2
          - m
          - each
        group:
          description: Decks, superstructures, substructures, culverts and bearings
            count in the verdict.
          enum:
          - deck
          - superstructure
          - substructure
          - culvert
          - bearing
          - joint
          - approach
          - railing
          - surface
          - protection
          - accessory
          title: Part of the bridge
          type: string
          x-labels:
            accessory: Carries no load
            approach: Approach slab
            bearing: Bearing
            culvert: Culvert
            deck: Deck or slab
            joint: Joint
            protection: Protective coating or system
            railing: Railing
            substructure: Substructure
            superstructure: Superstructure
            surface: Wearing surface
        material:
          description: 'It decides which defects are offered first. Default: `"other"`.'
          enum:
          - reinforced
          - prestressed
          - steel
          - timber
          - masonry
          - other
          title: Material
          type: string
          x-labels:
            prestressed: Prestressed concrete
            reinforced: Reinforced concrete
      required:
      - number
      - name
      - unit
      - group
      type: object
    SpecEntryChange:
      properties:
        code:
          title: Code
          type: string
        name:
          title: Name
          type: string
        action:
          enum:
          - added
          - changed
          - deleted
          title: Action
          type: string
        differences:
          items:
            $ref: '#/components/schemas/SpecDifference'
          title: Differences
          type: array
      required:
      - code
      - name
      - action
      - differences
      type: object
    SpecFaceExposures:
      description: Where a face differs from the rest.
      properties:
        top:
          anyOf:
          - enum:
            - none
            - low
            - medium
            - high
            - sea_splash
            - sea_air
            - de_icing
            - leaking_joint
            - waterproofed
            - inland
            type: string
          - type: 'null'
          title: Top face
          x-labels:
            de_icing: De-icing spray
            high: High
            inland: Inland, with no salt
            leaking_joint: Under a leaking joint
            low: Low
            medium: Medium
            none: No chlorides
            sea_air: Sea air
            sea_splash: 'Sea: tides and splash'
            waterproofed: Under waterproofing
        bottom:
          anyOf:
          - enum:
            - none
            - low
            - medium
            - high
            - sea_splash
            - sea_air
            - de_icing
            - leaking_joint
            - waterproofed
            - inland
            type: string
          - type: 'null'
          title: Bottom face
          x-labels:
            de_icing: De-icing spray
            high: High
            inland: Inland, with no salt
            leaking_joint: Under a leaking joint
            low: Low
            medium: Medium
            none: No chlorides
            sea_air: Sea air
            sea_splash: 'Sea: tides and splash'
            waterproofed: Under waterproofing
        side:
          anyOf:
          - enum:
            - none
            - low
            - medium
            - high
            - sea_splash
            - sea_air
            - de_icing
            - leaking_joint
            - waterproofed
            - inland
            type: string
          - type: 'null'
          title: Sides
          x-labels:
            de_icing: De-icing spray
            high: High
            inland: Inland, with no salt
            leaking_joint: Under a leaking joint
            low: Low
            medium: Medium
            none: No chlorides
            sea_air: Sea air
            sea_splash: 'Sea: tides and splash'
            waterproofed: Under waterproofing
      type: object
    SpecFindingSpec:
      description: A defect as one inspection saw it.
      properties:
        key:
          description: The same in every inspection that reports this defect. Empty
            derives it from the defect, cross-section and location.
          pattern: ^[A-Za-z0-9_-]{0,40}$
          title: Key
          type: string
        defect:
          description: Its code, such as A_C01.
          maxLength: 80
          minLength: 1
          title: Defect
          type: string
        section:
          maxLength: 200
          title: Cross-section
          type: string
        location:
          description: 'Such as: soffit, span 2, north edge.'
          maxLength: 200
          title: Location
          type: string
        spot:
          anyOf:
          - $ref: '#/components/schemas/SpecSpot'
          - type: 'null'
          title: Place on the sketch
        state:
          enum:
          - new
          - unchanged
          - worse
          - repaired
          - not_inspected
          title: State
          type: string
          x-labels:
            new: New
            not_inspected: Not inspected
            repaired: Repaired
            unchanged: Unchanged
            worse: Worse
          description: 'Default: `"new"`.'
        extent:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 10000000.0
          minimum: 0
          title: Extent
        extent_unit:
          enum:
          - m2
          - m
          - each
          title: Extent in
          type: string
          x-labels:
            each: pieces
            m: m
            m2: m²
          description: 'Default: `"m2"`.'
        urgency:
          enum:
          - 0
          - 1
          - 2
          - 3
          title: Urgency
          type: integer
          x-labels:
            '0': '0: act now'
            '1': '1: within 6 months'
            '2': '2: within 15 months'
            '3': '3: later'
          description: 'Default: `3`.'
        stability:
          enum:
          - A
          - B
          - C
          title: Importance for stability
          type: string
          x-labels:
            A: 'A: main element'
            B: 'B: secondary element'
            C: 'C: not structural'
          description: 'Default: `"B"`.'
        traffic:
          enum:
          - 1
          - 2
          - 3
          title: Traffic affected
          type: integer
          x-labels:
            '1': '1: much'
            '2': '2: some'
            '3': '3: little or none'
          description: 'Default: `3`.'
        critical:
          description: 'It stays on the front page until closed. Urgency 0 is always
            critical. Default: `false`.'
          title: Critical finding
          type: boolean
        treat_as:
          enum:
          - usual
          - maintenance
          - structural
          title: Treat as
          type: string
          x-labels:
            maintenance: Maintenance
            structural: Structural repair
            usual: By defect and rating
          description: 'Default: `"usual"`.'
        causes:
          description: Codes, such as C_F03.
          items:
            maxLength: 80
            minLength: 1
            type: string
          maxItems: 50
          title: Probable causes
          type: array
        methods:
          description: Codes, such as M_A01.
          items:
            maxLength: 80
            minLength: 1
            type: string
          maxItems: 50
          title: Methods used
          type: array
        notes:
          maxLength: 5000
          title: Notes
          type: string
      required:
      - defect
      type: object
    SpecGirderHalfCellReading:
      description: 'Girder: half-cell survey'
      properties:
        section:
          maxLength: 80
          minLength: 1
          title: Girder
          type: string
        start:
          description: From the first abutment.
          maximum: 100000.0
          minimum: 0
          title: From
          type: number
          x-unit: m
        end:
          maximum: 100000.0
          minimum: 0
          title: To
          type: number
          x-unit: m
        faces:
          items:
            enum:
            - deck
            - left_web
            - right_web
            - bottom_flange
            type: string
          maxItems: 4
          title: Faces
          type: array
          x-labels:
            bottom_flange: Bottom flange
            deck: Deck
            left_web: Left web
            right_web: Right web
          description: 'Default: `["deck"]`.'
        kind:
          const: girder_half_cell
          default: girder_half_cell
          title: Kind
          type: string
        indicated:
          description: On every element of this range.
          title: Corrosion is indicated
          type: boolean
      required:
      - section
      - start
      - end
      - indicated
      type: object
    SpecGirderTraffic:
      description: The year's largest traffic load, uniform over whole spans, with
        a Gumbel distribution
      properties:
        from_bridge:
          description: 'It is also used where you have changed that load, and nothing
            here. Default: `false`.'
          title: Use the bridge's traffic load instead
          type: boolean
        mean:
          anyOf:
          - type: number
          - type: 'null'
          description: Over the whole width. Empty gives the undamaged girder the
            index below.
          maximum: 5000
          minimum: 1
          title: Mean
          x-unit: kN/m
        variation:
          description: 'Standard deviation over mean. Default: `0.3`.'
          maximum: 0.6
          minimum: 0.05
          title: Coefficient of variation
          type: number
        undamaged_index:
          description: 'For one year and the first section to fail. Used only where
            the mean is empty: the girder is then assumed to have been built this
            safe, and is not checked. Default: `4.7`.'
          maximum: 7
          minimum: 2
          title: Index of the undamaged girder
          type: number
      type: object
    SpecGirderVisualReading:
      description: 'Girder: visible corrosion'
      properties:
        section:
          maxLength: 80
          minLength: 1
          title: Girder
          type: string
        start:
          description: From the first abutment.
          maximum: 100000.0
          minimum: 0
          title: From
          type: number
          x-unit: m
        end:
          maximum: 100000.0
          minimum: 0
          title: To
          type: number
          x-unit: m
        faces:
          items:
            enum:
            - deck
            - left_web
            - right_web
            - bottom_flange
            type: string
          maxItems: 4
          title: Faces
          type: array
          x-labels:
            bottom_flange: Bottom flange
            deck: Deck
            left_web: Left web
            right_web: Right web
          description: 'Default: `["deck"]`.'
        kind:
          const: girder_visual
          default: girder_visual
          title: Kind
          type: string
        indicated:
          description: On every element of this range.
          title: Corrosion is visible
          type: boolean
      required:
      - section
      - start
      - end
      - indicated
      type: object
    SpecGradeSpec:
      properties:
        time:
          anyOf:
          - type: number
          - type: 'null'
          description: Needed if what was observed depends on t.
          title: Time
        kind:
          const: grade
          title: Kind
          type: string
        quantity:
          title: Quantity
          type: string
        limits:
          items:
            type: number
          maxItems: 50
          title: Limits between its classes
          type: array
        table:
          additionalProperties:
            items:
              type: number
            type: array
          maxProperties: 50
          propertyNames:
            maxLength: 80
            minLength: 1
          title: Each grade's probability in each class
          type: object
        grade:
          maxLength: 80
          minLength: 1
          title: Grade given
          type: string
      required:
      - kind
      - quantity
      - limits
      - table
      - grade
      type: object
    SpecHalfCellReading:
      description: Half-cell potential
      properties:
        section:
          maxLength: 80
          minLength: 1
          title: Cross-section
          type: string
        layer:
          description: The bars tested, or those nearest the face tested. Empty means
            the first layer.
          maxLength: 200
          title: Layer
          type: string
        kind:
          const: half_cell
          default: half_cell
          title: Kind
          type: string
        value:
          maximum: 500
          minimum: -1500
          title: Potential
          type: number
          x-unit: mV
        electrode:
          enum:
          - copper_sulphate
          - calomel
          - silver_chloride
          title: Electrode
          type: string
          description: 'Default: `"copper_sulphate"`.'
        x:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 10000
          minimum: -10000
          title: Position along
          x-unit: m
        y:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 10000
          minimum: -10000
          title: Position across
          x-unit: m
      required:
      - section
      - value
      type: object
    SpecIShape:
      description: I or T, by its dimensions
      properties:
        kind:
          const: i_or_t
          default: i_or_t
          title: Kind
          type: string
        depth:
          description: Without the deck.
          maximum: 4000
          minimum: 200
          title: Depth of the beam
          type: number
          x-unit: mm
        web:
          description: Both together, for a double T.
          maximum: 2000
          minimum: 75
          title: Width of the web
          type: number
          x-unit: mm
        top_width:
          maximum: 4000
          minimum: 75
          title: Width of the top flange
          type: number
          x-unit: mm
        top_thickness:
          maximum: 600
          minimum: 40
          title: Its thickness
          type: number
          x-unit: mm
        top_taper:
          maximum: 600
          minimum: 0
          title: Height of its taper
          type: number
          x-unit: mm
          description: 'Default: `0.0`.'
        bottom_width:
          anyOf:
          - type: number
          - type: 'null'
          description: Empty for a T.
          maximum: 2000
          minimum: 75
          title: Width of the bottom flange
          x-unit: mm
        bottom_thickness:
          maximum: 600
          minimum: 0
          title: Its thickness
          type: number
          x-unit: mm
          description: 'Default: `0.0`.'
        bottom_taper:
          maximum: 600
          minimum: 0
          title: Height of its taper
          type: number
          x-unit: mm
          description: 'Default: `0.0`.'
      required:
      - depth
      - web
      - top_width
      - top_thickness
      type: object
    SpecImportedElements:
      description: All of a bridge's elements, as an inventory gave them
      properties:
        date:
          format: date
          title: Date
          type: string
        dated:
          description: 'Otherwise the date is that of the import. Default: `true`.'
          title: The date is known
          type: boolean
        elements:
          items:
            $ref: '#/components/schemas/SpecElementCondition'
          title: Element condition states
          type: array
      required:
      - date
      - elements
      type: object
    SpecIndicationSpec:
      properties:
        time:
          anyOf:
          - type: number
          - type: 'null'
          description: Needed if what was observed depends on t.
          title: Time
        kind:
          const: indication
          title: Kind
          type: string
        event:
          description: It has happened where this expression is at most 0.
          title: Event
          type: string
        indicated:
          title: The test indicated it
          type: boolean
        pod:
          maximum: 1
          minimum: 0
          title: Probability of detection
          type: number
          description: 'Default: `1.0`.'
        pfa:
          maximum: 1
          minimum: 0
          title: Probability of a false alarm
          type: number
          description: 'Default: `0.0`.'
      required:
      - kind
      - event
      - indicated
      type: object
    SpecInspectionSpec:
      properties:
        date:
          format: date
          title: Date
          type: string
        kind:
          enum:
          - current
          - detailed
          - structural
          - underwater
          - nstm
          - special
          title: Kind
          type: string
          x-labels:
            current: Routine inspection
            detailed: Detailed inspection
            nstm: Steel tension member inspection
            special: Special inspection
            structural: Structural investigation
            underwater: Underwater inspection
          description: 'Default: `"current"`.'
        inspector:
          maxLength: 200
          title: Inspector
          type: string
        weather:
          maxLength: 200
          title: Weather
          type: string
        example:
          title: This is an invented example
          type: boolean
          description: 'Default: `false`.'
        notes:
          maxLength: 5000
          title: Notes
          type: string
        ratings:
          $ref: '#/components/schemas/SpecRatings'
          description: 0 is failed and 9 excellent. Empty means not rated.
          title: Condition ratings
        not_applicable:
          description: Components that the bridge lacks. They have no rating.
          items:
            enum:
            - deck
            - superstructure
            - substructure
            - culvert
            type: string
          maxItems: 4
          title: Rated N
          type: array
        findings:
          items:
            $ref: '#/components/schemas/SpecFindingSpec'
          maxItems: 1000
          title: Defects
          type: array
        measurements:
          items:
            discriminator:
              mapping:
                bar_diameter: '#/components/schemas/SpecBarDiameterReading'
                carbonation: '#/components/schemas/SpecCarbonationReading'
                chloride: '#/components/schemas/SpecChlorideReading'
                core_strength: '#/components/schemas/SpecCoreStrengthReading'
                corrosion_rate: '#/components/schemas/SpecCorrosionRateReading'
                cover: '#/components/schemas/SpecCoverReading'
                crack_width: '#/components/schemas/SpecCrackWidthReading'
                girder_half_cell: '#/components/schemas/SpecGirderHalfCellReading'
                girder_visual: '#/components/schemas/SpecGirderVisualReading'
                half_cell: '#/components/schemas/SpecHalfCellReading'
                strands: '#/components/schemas/SpecStrandReading'
                visual: '#/components/schemas/SpecVisualReading'
              propertyName: kind
            oneOf:
            - $ref: '#/components/schemas/SpecCoverReading'
            - $ref: '#/components/schemas/SpecChlorideReading'
            - $ref: '#/components/schemas/SpecCarbonationReading'
            - $ref: '#/components/schemas/SpecHalfCellReading'
            - $ref: '#/components/schemas/SpecCorrosionRateReading'
            - $ref: '#/components/schemas/SpecBarDiameterReading'
            - $ref: '#/components/schemas/SpecStrandReading'
            - $ref: '#/components/schemas/SpecCoreStrengthReading'
            - $ref: '#/components/schemas/SpecVisualReading'
            - $ref: '#/components/schemas/SpecCrackWidthReading'
            - $ref: '#/components/schemas/SpecGirderVisualReading'
            - $ref: '#/components/schemas/SpecGirderHalfCellReading'
          maxItems: 10000
          title: Test results
          type: array
        elements:
          items:
            $ref: '#/components/schemas/SpecElementCondition'
          maxItems: 1000
          title: Element condition states
          type: array
      required:
      - date
      type: object
    SpecInventory:
      description: What the owner's inventory says of the bridge
      properties:
        posted:
          title: Posted for load
          type: boolean
          description: 'Default: `false`.'
        closed:
          title: Closed to traffic
          type: boolean
          description: 'Default: `false`.'
        load_rating:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 1000000000.0
          minimum: 0
          title: Operating rating
          x-unit: t
        scour_critical:
          title: Scour critical
          type: boolean
          description: 'Default: `false`.'
        condition_rating:
          anyOf:
          - type: integer
          - type: 'null'
          description: 0 is failed and 9 excellent.
          maximum: 9
          minimum: 0
          title: Lowest condition rating
      type: object
    SpecLayer:
      description: Bars along the span of a slab strip.
      properties:
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
          description: 'Default: `"main"`.'
        face:
          enum:
          - bottom
          - top
          title: Face
          type: string
          description: 'Default: `"bottom"`.'
        diameter:
          maximum: 60
          minimum: 4
          title: Bar diameter
          type: number
          x-unit: mm
          x-us:
            variant: bar
        spacing:
          description: From centre to centre.
          maximum: 1000
          minimum: 20
          title: Spacing
          type: number
          x-unit: mm
        cover:
          description: From the face to these bars' surface.
          maximum: 300
          minimum: 5
          title: Cover
          type: number
          x-unit: mm
        cover_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          title: 'Cover: own distribution'
          x-unit: mm
        diameter_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          title: 'Bar diameter as built: own distribution'
          x-unit: mm
      required:
      - diameter
      - spacing
      - cover
      type: object
    SpecLeftOut:
      properties:
        bridge:
          title: Bridge
          type: integer
        label:
          title: Label
          type: string
        reason:
          title: Reason
          type: string
      required:
      - bridge
      - label
      - reason
      type: object
    SpecLinks:
      description: A beam's upright shear reinforcement near the supports, or a column's
        ties.
      properties:
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
          description: 'Default: `"links"`.'
        legs:
          maximum: 20
          minimum: 1
          title: Legs
          type: integer
          description: 'Default: `2`.'
        diameter:
          maximum: 60
          minimum: 4
          title: Bar diameter
          type: number
          x-unit: mm
          x-us:
            variant: bar
        spacing:
          description: From centre to centre.
          maximum: 1000
          minimum: 20
          title: Spacing
          type: number
          x-unit: mm
        cover:
          description: From the face to these bars' surface.
          maximum: 300
          minimum: 5
          title: Cover
          type: number
          x-unit: mm
        cover_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          title: 'Cover: own distribution'
          x-unit: mm
        diameter_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          title: 'Bar diameter as built: own distribution'
          x-unit: mm
      required:
      - diameter
      - spacing
      - cover
      type: object
    SpecLoad:
      properties:
        surfacing:
          maximum: 100
          minimum: 0
          title: Surfacing and finishes
          type: number
          x-unit: kN/m²
          description: 'Default: `2.0`.'
        unit_weight:
          maximum: 40
          minimum: 12
          title: Weight of the concrete
          type: number
          x-unit: kN/m³
          description: 'Default: `25.0`.'
        model:
          enum:
          - load_model_1
          - plain
          - us_trucks
          title: Traffic load
          type: string
          x-labels:
            load_model_1: Eurocode Load Model 1
            plain: A uniform and a point load
            us_trucks: United States trucks
          description: 'Default: `"load_model_1"`.'
        intensity:
          enum:
          - eurocode
          - uk_study
          title: Intensity of Load Model 1
          type: string
          x-labels:
            eurocode: 'Heavy: the full model once in 1,000 years'
            uk_study: 'Lighter: the UK slab of Thoft-Christensen (1998)'
          description: 'Default: `"eurocode"`.'
        combinations:
          $ref: '#/components/schemas/SpecCombinations'
          title: Arrangements of Load Model 1
        lorries_a_day:
          anyOf:
          - type: number
          - type: 'null'
          description: For US trucks. Empty means from the bridge's traffic, or else
            5,000.
          maximum: 100000
          minimum: 0
          title: Lorries a day, one way
        posting_obeyed:
          description: 'For US trucks: it limits what a load restriction can do. Default:
            `75.0`.'
          maximum: 99
          minimum: 0
          title: Overweight lorries that obey a posting
          type: number
          x-unit: '%'
        uniform:
          description: 'In place of Load Model 1. The characteristic value, reached
            once in 50 years. Default: `0.0`.'
          maximum: 500
          minimum: 0
          title: Uniform load
          type: number
          x-unit: kN/m²
        point:
          description: 'In place of Load Model 1, at the worst place. The characteristic
            value. Default: `0.0`.'
          maximum: 10000
          minimum: 0
          title: Point load
          type: number
          x-unit: kN
        traffic_variation:
          description: 'Deviation over mean, for uniform and point loads and for imported
            yearly maxima. Default: `0.15`.'
          maximum: 0.4
          minimum: 0.01
          title: Variation of the yearly largest load
          type: number
        surfacing_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: lognormal, deviation 25% of the mean.'
          title: 'Surfacing: own distribution'
          x-unit: kN/m²
        unit_weight_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: normal, deviation 4% of the mean.'
          title: 'Weight of the concrete: own distribution'
          x-unit: kN/m³
        permanent_factor:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: normal, 1 ± 0.07.'
          title: 'Factor on other permanent loads and imported effects: own distribution'
        effect_model:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: lognormal, 1 ± 0.1; the papers have none.'
          title: 'Model factor for load effects: own distribution'
        static_factor:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: Gumbel, 0.483 ± 0.036 (heavy) or 0.352 ± 0.026 (lighter).'
          title: 'Yearly largest static factor: own distribution'
        dynamic_factor:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: normal, 1.27 ± 0.2.'
          title: 'Dynamic factor: own distribution'
        uniform_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: Gumbel, from the characteristic value.'
          title: 'Yearly largest uniform load: own distribution'
          x-unit: kN/m²
        point_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: Gumbel, from the characteristic value.'
          title: 'Yearly largest point load: own distribution'
          x-unit: kN
      type: object
    SpecLoadCase:
      description: |-
        Unfactored effects, per metre for a slab strip. Permanent cases add up; traffic cases are
        alternatives, of which the worst governs.
      properties:
        name:
          maxLength: 80
          minLength: 1
          title: Load case
          type: string
        action:
          enum:
          - permanent
          - load_model_1
          - yearly_traffic
          title: Kind of load
          type: string
          x-labels:
            load_model_1: Load Model 1, unfactored
            permanent: Permanent load
            yearly_traffic: Mean of the yearly largest traffic
          description: 'Default: `"permanent"`.'
        moment:
          description: 'Sagging is positive. Default: `0.0`.'
          maximum: 1000000.0
          minimum: -1000000.0
          title: Moment
          type: number
          x-unit: kNm
        shear:
          maximum: 1000000.0
          minimum: -1000000.0
          title: Shear
          type: number
          x-unit: kN
          description: 'Default: `0.0`.'
        axial:
          description: 'Compression is positive. Default: `0.0`.'
          maximum: 1000000.0
          minimum: -1000000.0
          title: Axial force
          type: number
          x-unit: kN
      required:
      - name
      type: object
    SpecMark:
      description: An arrow from its tail to its tip, a ring between two corners,
        or a freehand line.
      properties:
        kind:
          enum:
          - arrow
          - ring
          - line
          title: Kind
          type: string
        points:
          description: Shares of the upright picture's width and height, from its
            top left corner.
          items:
            maxItems: 2
            minItems: 2
            prefixItems:
            - ge: 0
              le: 1
              type: number
            - ge: 0
              le: 1
              type: number
            type: array
          maxItems: 500
          title: Points
          type: array
      required:
      - kind
      - points
      type: object
    SpecMeasure:
      properties:
        technique:
          title: Technique
          type: string
        name:
          title: Name
          type: string
        parts:
          items:
            type: string
          title: Parts
          type: array
        faces:
          description: Those treated. None means all.
          items:
            enum:
            - top
            - bottom
            - side
            type: string
          title: Faces
          type: array
        quantity:
          title: Quantity
          type: number
        unit:
          title: Unit
          type: string
        extent:
          anyOf:
          - type: number
          - type: 'null'
          description: The m² of those faces, for local work.
          title: Extent
        price:
          description: Its share of the option's price.
          title: Price
          type: number
      required:
      - technique
      - name
      - parts
      - quantity
      - unit
      - price
      type: object
    SpecMeasurementSpec:
      properties:
        time:
          anyOf:
          - type: number
          - type: 'null'
          description: Needed if what was observed depends on t.
          title: Time
        kind:
          const: measurement
          title: Kind
          type: string
        quantity:
          title: Quantity
          type: string
        value:
          title: Value read
          type: number
        std:
          title: Standard deviation of the error
          type: number
      required:
      - kind
      - quantity
      - value
      - std
      type: object
    SpecNeed:
      description: The level yearly budget that brings the poor share of deck area
        to a goal by the end.
      properties:
        poor:
          description: The goal, from 0 to 1.
          title: Poor
          type: number
        budget:
          anyOf:
          - type: number
          - type: 'null'
          description: Null if no budget reaches it.
          title: Budget
        reached:
          description: The share with that budget, or else with any amount.
          title: Reached
          type: number
      required:
      - poor
      - budget
      - reached
      type: object
    SpecOption:
      description: A plan. Money is expected and discounted to the assessment, unless
        said otherwise.
      properties:
        key:
          description: Names the plan among those of this result.
          title: Key
          type: string
        technique:
          description: Its code, or 'none'. Codes that share closures join by +.
          title: Technique
          type: string
        name:
          title: Name
          type: string
        first_repair_year:
          anyOf:
          - type: integer
          - type: 'null'
          description: The work is finished by this year's end.
          title: First Repair Year
        repairs:
          title: Repairs
          type: integer
        repair_years:
          items:
            type: integer
          title: Repair Years
          type: array
        measures:
          items:
            $ref: '#/components/schemas/SpecMeasure'
          title: Measures
          type: array
        net_benefit:
          description: Benefit minus repair and failure costs.
          title: Net Benefit
          type: number
        repair_cost:
          description: Direct, and the delay to road users.
          title: Repair Cost
          type: number
        saving:
          description: Net benefit over that of no repair.
          title: Saving
          type: number
        costs:
          additionalProperties:
            type: number
          description: By kind.
          title: Costs
          type: object
        price:
          description: What the owner pays for one repair, not discounted.
          title: Price
          type: number
        days:
          description: How long one repair takes.
          title: Days
          type: number
        feasible:
          title: Feasible
          type: boolean
        lowest_beta:
          title: Lowest Beta
          type: number
        below_target_in:
          anyOf:
          - type: integer
          - type: 'null'
          description: The year in which the index falls below the target; this year
            if it has.
          title: Below Target In
        service_life:
          anyOf:
          - type: integer
          - type: 'null'
          description: An age, where a minimum service life is asked.
          title: Service Life
        proven:
          description: Every other plan of the technique was tried or ruled out.
          title: Proven
          type: boolean
        beta:
          description: The index at each age from 0.
          items:
            type: number
          title: Beta
          type: array
        risk:
          description: The expected cost of collapse in each year from first_year,
            not discounted.
          items:
            type: number
          title: Risk
          type: array
      required:
      - key
      - technique
      - name
      - first_repair_year
      - repairs
      - repair_years
      - measures
      - net_benefit
      - repair_cost
      - saving
      - costs
      - price
      - days
      - feasible
      - lowest_beta
      - below_target_in
      - service_life
      - proven
      - beta
      - risk
      type: object
    SpecOtherBudget:
      properties:
        name:
          title: Name
          type: string
        budget:
          description: A year, on average.
          title: Budget
          type: number
        spending:
          description: In all.
          title: Spending
          type: number
        years:
          items:
            $ref: '#/components/schemas/SpecCondition'
          title: Years
          type: array
      required:
      - name
      - budget
      - spending
      - years
      type: object
    SpecOwnMargin:
      properties:
        expression:
          description: 'It fails at 0 or below, such as M_R - M_G - M_Q. A formula
            is metric for everyone. Effects in kNm and kN: M_G, V_G, N_G (permanent)
            and M_Q, V_Q, N_Q (traffic). Q is the yearly largest traffic over its
            mean. In mm and MPa: h, b, fc, fy, and the steel left, A_s, at depth d.
            Not for columns: A_top, d_top, A_links, and the resistances M_R, M_R_top
            and V_R.'
          maxLength: 5000
          title: Margin
          type: string
        variables:
          items:
            $ref: '#/components/schemas/SpecOwnVariable'
          maxItems: 20
          title: Further variables
          type: array
      required:
      - expression
      type: object
    SpecOwnRegime:
      properties:
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
        current_months:
          maximum: 240
          minimum: 1
          title: Routine inspection every
          type: integer
          x-unit: months
        detailed_months:
          anyOf:
          - type: integer
          - type: 'null'
          description: It replaces the routine one. Empty means that there are none.
          maximum: 480
          minimum: 1
          title: Detailed inspection every
          x-unit: months
        shorter:
          items:
            $ref: '#/components/schemas/SpecShorterInterval'
          maxItems: 10
          title: Shorter intervals
          type: array
        tolerance:
          enum:
          - none
          - us
          title: Overdue
          type: string
          x-labels:
            none: The day after the due date
            us: 3 months after the due month, or 2 for intervals under 24 months
          description: 'Default: `"none"`.'
        code:
          description: Small letters, digits and hyphens. Bridges refer to it.
          pattern: ^[a-z0-9-]{1,40}$
          title: Code
          type: string
      required:
      - name
      - current_months
      - code
      type: object
    SpecOwnVariable:
      properties:
        name:
          maxLength: 80
          minLength: 1
          title: Name in the formula
          type: string
        unit:
          maxLength: 200
          title: Unit
          type: string
        law:
          $ref: '#/components/schemas/SpecUncertain'
          title: Distribution
      required:
      - name
      - law
      type: object
    SpecOwnVehicle:
      properties:
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
        use:
          enum:
          - legal
          - routine_permit
          - single_trip
          - escorted
          title: It crosses as
          type: string
          x-labels:
            escorted: A single trip, alone on the bridge
            legal: A legal vehicle
            routine_permit: A routine permit, among other traffic
            single_trip: A single trip, among other traffic
          description: 'Default: `"legal"`.'
        axles:
          description: From the front. Their wheels are taken as 1.83 m apart.
          items:
            $ref: '#/components/schemas/SpecAxle'
          maxItems: 24
          title: Axles
          type: array
      required:
      - name
      - axles
      type: object
    SpecPosition:
      properties:
        beams:
          anyOf:
          - type: integer
          - type: 'null'
          description: For AASHTO's distribution factors. Empty means as many as fit
            in the deck's width.
          maximum: 100
          minimum: 2
          title: Beams side by side
        kerb:
          anyOf:
          - type: number
          - type: 'null'
          description: Empty for an inner beam. Negative if the web lies outside the
            road.
          maximum: 3
          minimum: -3
          title: 'Outer beam: from its web out to the kerb'
          x-unit: m
        skew:
          description: '0 is square. It changes the share of US trucks only. Default:
            `0.0`.'
          maximum: 60
          minimum: 0
          title: Skew
          type: number
          x-unit: °
      type: object
    SpecPrestressedGirder:
      description: Prestressed girder, box beam or slab unit
      properties:
        kind:
          const: prestressed_girder
          default: prestressed_girder
          title: Kind
          type: string
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
        span:
          description: Between bearings. It is taken as simply supported.
          maximum: 60
          minimum: 3
          title: Span
          type: number
          x-unit: m
        shape:
          discriminator:
            mapping:
              box: '#/components/schemas/SpecBoxShape'
              i_or_t: '#/components/schemas/SpecIShape'
              slab: '#/components/schemas/SpecSlabShape'
              standard: '#/components/schemas/SpecStandardShape'
            propertyName: kind
          oneOf:
          - $ref: '#/components/schemas/SpecStandardShape'
          - $ref: '#/components/schemas/SpecIShape'
          - $ref: '#/components/schemas/SpecBoxShape'
          - $ref: '#/components/schemas/SpecSlabShape'
          title: Shape
        spacing:
          description: Their width, if they are adjacent.
          maximum: 6
          minimum: 0.2
          title: Spacing of the beams
          type: number
          x-unit: m
        concrete:
          description: '1.25 times f''c: 6 ksi is 52 MPa. The deck and the links have
            the bridge''s strengths.'
          maximum: 150
          minimum: 25
          title: Characteristic cube strength of the beam
          type: number
          x-unit: MPa
          x-us:
            hint: The specified cylinder strength. The deck and the links have the
              bridge's.
            title: Concrete strength f'c of the beam
            variant: cylinder
        deck_thickness:
          anyOf:
          - type: number
          - type: 'null'
          description: Empty if there is none.
          maximum: 500
          minimum: 50
          title: Thickness of the deck
          x-unit: mm
        composite:
          title: The deck acts with the beam
          type: boolean
          description: 'Default: `true`.'
        tensioning:
          enum:
          - pretensioned
          - post_tensioned
          title: Strands are
          type: string
          x-labels:
            post_tensioned: Post-tensioned and grouted
          description: 'Default: `"pretensioned"`.'
        strands:
          items:
            $ref: '#/components/schemas/SpecStrandRow'
          maxItems: 16
          title: Rows of strands
          type: array
        strand_strength:
          description: '270 ksi is 1,860 MPa, and 250 ksi is 1,725. Default: `1860.0`.'
          maximum: 2100
          minimum: 1400
          title: Tensile strength of the strands
          type: number
          x-unit: MPa
          x-us:
            hint: 270 for Grade 270.
        low_relaxation:
          description: 'Before about 1980 most were only stress-relieved. Default:
            `true`.'
          title: Low-relaxation strands
          type: boolean
        initial_stress:
          description: 'Before all losses. Default: `75.0`.'
          maximum: 85
          minimum: 40
          title: Initial stress
          type: number
          x-unit: '% of that strength'
        links:
          anyOf:
          - $ref: '#/components/schemas/SpecLinks'
          - type: 'null'
          title: Links
        link_zone:
          anyOf:
          - type: number
          - type: 'null'
          description: From each bearing. Empty means along the whole span.
          maximum: 30
          minimum: 0.1
          title: Links keep that spacing for
          x-unit: m
        middle_link_spacing:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 1000
          minimum: 20
          title: Their spacing beyond
          x-unit: mm
        modes:
          items:
            enum:
            - bending
            - shear
            - decompression
            type: string
          title: Failure modes
          type: array
          description: 'Default: `["bending", "shear"]`.'
        position:
          $ref: '#/components/schemas/SpecPosition'
          title: Place in the deck
        extra_load:
          description: 'Parapets and services. Default: `0.0`.'
          maximum: 200
          minimum: 0
          title: Other permanent load
          type: number
          x-unit: kN/m
        beam_load:
          description: 'Haunches, diaphragms and forms, from before the deck hardened.
            Default: `0.0`.'
          maximum: 200
          minimum: 0
          title: Other load on the beam alone
          type: number
          x-unit: kN/m
        deck_width:
          anyOf:
          - type: number
          - type: 'null'
          description: 'Empty means the spacing. For an outer beam: half of that,
            and the overhang.'
          maximum: 8
          minimum: 0.2
          title: Width of deck that it carries
          x-unit: m
        lane_share:
          anyOf:
          - type: number
          - type: 'null'
          description: Empty means by its place in the deck. Enter at least 0.6 if
            shear keys have failed.
          maximum: 3
          minimum: 0.05
          title: Share of the heaviest lane
        transfer_strength:
          anyOf:
          - type: number
          - type: 'null'
          description: Empty means 80% of the beam's.
          maximum: 150
          minimum: 15
          title: Cube strength at transfer
          x-unit: MPa
          x-us:
            title: Concrete strength f'ci at transfer
            variant: cylinder
        losses:
          anyOf:
          - type: number
          - type: 'null'
          description: Empty means by AASHTO's approximate method.
          maximum: 50
          minimum: 5
          title: All losses of prestress
          x-unit: '%'
        hold_down:
          description: 'This share of the span from each bearing. Post-tensioned ones
            follow a parabola. Default: `0.4`.'
          maximum: 0.5
          minimum: 0.1
          title: Draped strands are held down at
          type: number
        overhang:
          maximum: 2
          minimum: 0
          title: Length beyond each bearing
          type: number
          x-unit: m
          description: 'Default: `0.15`.'
        exposures:
          $ref: '#/components/schemas/SpecFaceExposures'
          description: Empty means as for the bridge.
          title: Exposure by face
      required:
      - name
      - span
      - shape
      - spacing
      - concrete
      - strands
      type: object
    SpecPriceOfTest:
      properties:
        kind:
          maxLength: 80
          minLength: 1
          title: Kind of test
          type: string
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
        price:
          description: At one cross-section, without travel.
          maximum: 10000000000.0
          minimum: 0
          title: Price
          type: number
          x-unit: money
      required:
      - kind
      - name
      - price
      type: object
    SpecProgrammeResult:
      properties:
        currency:
          title: Currency
          type: string
        saving:
          description: Net benefit over no repair, over the bridges' lives.
          title: Saving
          type: number
        gap:
          description: No programme that is as safe saves this share more.
          title: Gap
          type: number
        safety_gap:
          description: No programme is safer by more than this share.
          title: Safety Gap
          type: number
        warnings:
          items:
            type: string
          title: Warnings
          type: array
        years:
          items:
            $ref: '#/components/schemas/SpecProgrammeYear'
          title: Years
          type: array
        bridges:
          description: Those to act on first, then those below target, then by year
            of work.
          items:
            $ref: '#/components/schemas/SpecAllotment'
          title: Bridges
          type: array
        left_out:
          items:
            $ref: '#/components/schemas/SpecLeftOut'
          title: Left Out
          type: array
        last_rated:
          anyOf:
          - $ref: '#/components/schemas/SpecShares'
          - type: 'null'
          description: By deck area, as last inspected.
        other_budgets:
          items:
            $ref: '#/components/schemas/SpecOtherBudget'
          title: Other Budgets
          type: array
        to_hold:
          anyOf:
          - $ref: '#/components/schemas/SpecNeed'
          - type: 'null'
          description: To end no poorer than the first year begins.
        to_reach:
          anyOf:
          - $ref: '#/components/schemas/SpecNeed'
          - type: 'null'
          description: For the scenario's goal.
      required:
      - currency
      - saving
      - gap
      - safety_gap
      - warnings
      - years
      - bridges
      type: object
    SpecProgrammeYear:
      properties:
        year:
          title: Year
          type: integer
        budget:
          title: Budget
          type: number
        spending:
          title: Spending
          type: number
        risk:
          description: The expected cost of collapses, not discounted.
          title: Risk
          type: number
        risk_without_work:
          title: Risk Without Work
          type: number
        below_target:
          title: Below Target
          type: integer
        below_target_without_work:
          title: Below Target Without Work
          type: integer
        condition:
          anyOf:
          - $ref: '#/components/schemas/SpecCondition'
          - type: 'null'
          description: Null if no bridge is rated.
        condition_without_work:
          anyOf:
          - $ref: '#/components/schemas/SpecCondition'
          - type: 'null'
      required:
      - year
      - budget
      - spending
      - risk
      - risk_without_work
      - below_target
      - below_target_without_work
      type: object
    SpecProofLoadSpec:
      properties:
        time:
          anyOf:
          - type: number
          - type: 'null'
          description: Needed if what was observed depends on t.
          title: Time
        kind:
          const: proof_load
          title: Kind
          type: string
        loads:
          additionalProperties:
            type: number
          maxProperties: 500
          propertyNames:
            maxLength: 80
            minLength: 1
          title: Values of the loads during the test
          type: object
      required:
      - kind
      - loads
      type: object
    SpecProvenance:
      description: Where values came from. It covers each path in `fields` and everything
        below it.
      properties:
        fields:
          description: Such as bridge.strength.steel.
          items:
            maxLength: 200
            type: string
          maxItems: 200
          title: Fields
          type: array
        basis:
          enum:
          - published
          - assumed
          - drawings
          - measured
          title: Basis
          type: string
        note:
          maxLength: 5000
          title: Reference or reason
          type: string
      required:
      - fields
      - basis
      type: object
    SpecRates:
      properties:
        discount_rate:
          description: 'Real: net of inflation. Default: `3.0`.'
          maximum: 25
          minimum: 0
          title: Discount rate
          type: number
          x-unit: '% a year'
        labour:
          maximum: 100000000.0
          minimum: 0
          title: Labour
          type: number
          x-unit: money an hour
          description: 'Default: `55.0`.'
        travel:
          maximum: 100000000.0
          minimum: 0
          title: Bringing a crew to site
          type: number
          x-unit: money a km from headquarters
          description: 'Default: `12.0`.'
        roadblock:
          maximum: 1000000000.0
          minimum: 0
          title: Roadblock
          type: number
          x-unit: money a lane for 8 hours
          description: 'Default: `150.0`.'
        survey_travel:
          maximum: 100000000.0
          minimum: 0
          title: Bringing testers to site
          type: number
          x-unit: money a km from headquarters
          description: 'Default: `2.0`.'
        tests:
          items:
            $ref: '#/components/schemas/SpecPriceOfTest'
          maxItems: 50
          title: Tests
          type: array
          description: 'Default: `[{"kind": "visual", "name": "Close visual survey",
            "price": 300.0}, {"kind": "cover", "name": "Cover survey", "price": 400.0},
            {"kind": "crack_width", "name": "Crack width survey", "price": 400.0},
            {"kind": "half_cell", "name": "Half-cell survey", "price": 900.0}, {"kind":
            "corrosion_rate", "name": "Corrosion rate measurement", "price": 1200.0},
            {"kind": "chloride", "name": "Chloride profile", "price": 1200.0}, {"kind":
            "carbonation", "name": "Carbonation depth", "price": 500.0}, {"kind":
            "bar_diameter", "name": "Break-out to measure bars", "price": 1500.0},
            {"kind": "core_strength", "name": "Core strength test", "price": 1300.0},
            {"kind": "girder_visual", "name": "Close visual survey of a zone", "price":
            1500.0}, {"kind": "girder_half_cell", "name": "Half-cell survey of a zone",
            "price": 5000.0}, {"kind": "strands", "name": "Count of damaged strands",
            "price": 300.0}]`.'
        placeholder:
          description: 'Untick this once the figures are your own. Default: `true`.'
          title: These rates are placeholders
          type: boolean
      type: object
    SpecRatingChoices:
      properties:
        condition:
          anyOf:
          - enum:
            - good
            - fair
            - poor
            type: string
          - type: 'null'
          description: For LRFR's condition factor. Empty means from the latest condition
            rating.
          title: Condition of the members
        vehicles:
          description: They are rated beside the shipped ones.
          items:
            $ref: '#/components/schemas/SpecOwnVehicle'
          maxItems: 20
          title: Own and permit vehicles
          type: array
      type: object
    SpecRatings:
      description: Condition ratings, from 0 (failed) to 9 (excellent). Empty means
        not rated.
      properties:
        deck:
          anyOf:
          - type: integer
          - type: 'null'
          maximum: 9
          minimum: 0
          title: Deck
        superstructure:
          anyOf:
          - type: integer
          - type: 'null'
          maximum: 9
          minimum: 0
          title: Superstructure
        substructure:
          anyOf:
          - type: integer
          - type: 'null'
          maximum: 9
          minimum: 0
          title: Substructure
        culvert:
          anyOf:
          - type: integer
          - type: 'null'
          maximum: 9
          minimum: 0
          title: Culvert
        overall:
          anyOf:
          - type: integer
          - type: 'null'
          description: Only where its components are not rated.
          maximum: 9
          minimum: 0
          title: Whole bridge
      type: object
    SpecRegime:
      properties:
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
        current_months:
          maximum: 240
          minimum: 1
          title: Routine inspection every
          type: integer
          x-unit: months
        detailed_months:
          anyOf:
          - type: integer
          - type: 'null'
          description: It replaces the routine one. Empty means that there are none.
          maximum: 480
          minimum: 1
          title: Detailed inspection every
          x-unit: months
        shorter:
          items:
            $ref: '#/components/schemas/SpecShorterInterval'
          maxItems: 10
          title: Shorter intervals
          type: array
        tolerance:
          enum:
          - none
          - us
          title: Overdue
          type: string
          x-labels:
            none: The day after the due date
            us: 3 months after the due month, or 2 for intervals under 24 months
          description: 'Default: `"none"`.'
      required:
      - name
      - current_months
      type: object
    SpecRepairEffect:
      description: The default changes nothing. Lost steel stays lost unless `restores_steel`
        is set.
      properties:
        renews_cover:
          description: 'Chlorides and carbonation start again from the surface, and
            the concrete''s own properties are drawn afresh unless they are listed
            below. Default: `false`.'
          title: Renews the cover
          type: boolean
        residual_corrosion:
          description: 'Share of the old rate, on bars that were corroding and were
            not cleaned. Default: `0.0`.'
          maximum: 1
          minimum: 0
          title: Corrosion that goes on under new cover
          type: number
        restores_steel:
          title: Replaces corroded bars
          type: boolean
          description: 'Default: `false`.'
        added_cover:
          description: 'The bars stay where they are. Default: `0.0`.'
          maximum: 300
          minimum: 0
          title: Added cover
          type: number
          x-unit: mm
        ingress_factor:
          description: '1 is no protection. Default: `1.0`.'
          maximum: 1
          minimum: 0
          title: Speed of ingress while protected
          type: number
        corrosion_factor:
          description: '1 is no protection. Default: `1.0`.'
          maximum: 1
          minimum: 0
          title: Corrosion rate while protected
          type: number
        protection_life:
          maximum: 100
          minimum: 0
          title: Life of the protection
          type: number
          x-unit: years
          description: 'Default: `0.0`.'
        strength_factor:
          description: 'It adds no shear strength, unless the structure is replaced.
            Repeating the repair does not compound it. Default: `1.0`.'
          maximum: 3
          minimum: 1
          title: Factor on bending resistance
          type: number
        traffic_factor:
          description: 'For the whole bridge, from then on. Default: `1.0`.'
          maximum: 1
          minimum: 0.05
          title: Traffic load factor
          type: number
        replaces:
          description: 'Every variable is drawn afresh, strength included. Default:
            `false`.'
          title: Replaces the structure
          type: boolean
        faces:
          description: None means all. An overlay reaches only the top.
          items:
            enum:
            - top
            - bottom
            - side
            type: string
          maxItems: 3
          title: Faces treated
          type: array
        changes:
          description: The others stay as they are.
          items:
            $ref: '#/components/schemas/SpecVariableChange'
          maxItems: 10
          title: Changed variables
          type: array
      type: object
    SpecSamplesSpec:
      properties:
        kind:
          const: samples
          title: Kind
          type: string
        variable:
          maxLength: 80
          minLength: 1
          title: Variable
          type: string
        values:
          items:
            type: number
          maxItems: 10000
          title: Test results
          type: array
        prior_weight:
          maximum: 1000000.0
          minimum: 1
          title: Tests that the stated distribution is worth
          type: number
      required:
      - kind
      - variable
      - values
      - prior_weight
      type: object
    SpecScatter:
      description: How uncertain a zone's values are. Each element's values are lognormal
      properties:
        cover:
          description: 'Standard deviation over mean. Default: `0.2`.'
          maximum: 0.6
          minimum: 0
          title: Cover
          type: number
        diffusion:
          description: 'Standard deviation over mean. Default: `0.5`.'
          maximum: 1
          minimum: 0.05
          title: Diffusion, between elements
          type: number
        zone_diffusion:
          description: 'Standard deviation over mean. Default: `0.1`.'
          maximum: 0.3
          minimum: 0
          title: Diffusion, the zone's mean
          type: number
        surface_chloride:
          description: 'Standard deviation over mean. Default: `0.4`.'
          maximum: 1
          minimum: 0.05
          title: Surface chloride, between elements
          type: number
        zone_surface_chloride:
          description: 'Standard deviation over mean. Default: `0.1`.'
          maximum: 0.3
          minimum: 0
          title: Surface chloride, the zone's mean
          type: number
        critical_chloride:
          description: 'Standard deviation over mean. Default: `0.125`.'
          maximum: 0.6
          minimum: 0
          title: Critical chloride
          type: number
        model:
          description: 'Standard deviation over mean. Default: `0.05`.'
          maximum: 0.6
          minimum: 0
          title: Model of initiation
          type: number
        time_to_visible:
          description: 'Standard deviation over mean. Default: `0.3`.'
          maximum: 1
          minimum: 0
          title: Time to visible corrosion
          type: number
        time_to_loss:
          description: 'Standard deviation over mean. Default: `0.3`.'
          maximum: 1
          minimum: 0
          title: Time to total loss
          type: number
        correlation:
          maximum: 0.95
          minimum: 0
          title: Correlation of the two times
          type: number
          description: 'Default: `0.9`.'
      type: object
    SpecSensitivity:
      properties:
        change:
          title: Change
          type: string
        option:
          description: The best plan after the change.
          title: Option
          type: string
        same_technique:
          title: Same Technique
          type: boolean
        regret:
          description: What keeping to the recommended plan would then cost.
          title: Regret
          type: number
      required:
      - change
      - option
      - same_technique
      - regret
      type: object
    SpecShares:
      description: Expected shares of the rated bridges, from 0 to 1, each with its
        90% range.
      properties:
        good:
          title: Good
          type: number
        fair:
          title: Fair
          type: number
        poor:
          title: Poor
          type: number
        good_range:
          maxItems: 2
          minItems: 2
          prefixItems:
          - type: number
          - type: number
          title: Good Range
          type: array
        fair_range:
          maxItems: 2
          minItems: 2
          prefixItems:
          - type: number
          - type: number
          title: Fair Range
          type: array
        poor_range:
          maxItems: 2
          minItems: 2
          prefixItems:
          - type: number
          - type: number
          title: Poor Range
          type: array
      required:
      - good
      - fair
      - poor
      - good_range
      - fair_range
      - poor_range
      type: object
    SpecShorterInterval:
      description: A shorter interval for bridges in poor condition
      properties:
        rating:
          maximum: 9
          minimum: 0
          title: With a component rated at most
          type: integer
        months:
          maximum: 240
          minimum: 1
          title: Inspect every
          type: integer
          x-unit: months
      required:
      - rating
      - months
      type: object
    SpecShortfall:
      description: A bridge that is below its target in some year of the programme.
      properties:
        first_year:
          title: First Year
          type: integer
        lowest_beta:
          title: Lowest Beta
          type: number
        index:
          description: The target less the lowest index.
          title: Index
          type: number
        money:
          anyOf:
          - type: number
          - type: 'null'
          description: What the cheapest plan that keeps it above the target costs
            beyond what it has been given. Null if no plan that is allowed does.
          title: Money
      required:
      - first_year
      - lowest_beta
      - index
      - money
      type: object
    SpecSite:
      properties:
        organisation:
          description: The owner. It decides who has access.
          maxLength: 200
          title: Organisation
          type: string
        district:
          maxLength: 200
          title: District
          type: string
        road:
          maxLength: 200
          title: Carries
          type: string
        crosses:
          maxLength: 200
          title: Crosses
          type: string
        latitude:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 90
          minimum: -90
          title: Latitude
          x-unit: ° north
        longitude:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 180
          minimum: -180
          title: Longitude
          x-unit: ° east
      type: object
    SpecSlab:
      description: Whole slab, by yield lines
      properties:
        kind:
          const: slab
          default: slab
          title: Kind
          type: string
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
        span:
          description: Along the traffic.
          maximum: 60
          minimum: 1
          title: Span
          type: number
          x-unit: m
        width:
          description: Square to the traffic.
          maximum: 60
          minimum: 3
          title: Width
          type: number
          x-unit: m
        thickness:
          maximum: 3000
          minimum: 80
          title: Thickness
          type: number
          x-unit: mm
        skew:
          description: '0 is square. Positive if the right edge lies further along
            the road than the left. Default: `0.0`.'
          maximum: 60
          minimum: -60
          title: Skew
          type: number
          x-unit: °
        start_edge:
          enum:
          - simple
          - fixed
          - free
          title: First end
          type: string
          x-labels:
            fixed: Fixed against rotation
            free: Free
            simple: Simply supported
          description: 'Default: `"simple"`.'
        end_edge:
          enum:
          - simple
          - fixed
          - free
          title: Second end
          type: string
          x-labels:
            fixed: Fixed against rotation
            free: Free
            simple: Simply supported
          description: 'Default: `"simple"`.'
        left_edge:
          enum:
          - simple
          - fixed
          - free
          title: Left edge
          type: string
          x-labels:
            fixed: Fixed against rotation
            free: Free
            simple: Simply supported
          description: 'Default: `"free"`.'
        right_edge:
          enum:
          - simple
          - fixed
          - free
          title: Right edge
          type: string
          x-labels:
            fixed: Fixed against rotation
            free: Free
            simple: Simply supported
          description: 'Default: `"free"`.'
        left_footway:
          description: 'With the parapet: all that lies outside the kerb. Default:
            `0.0`.'
          maximum: 20
          minimum: 0
          title: Left footway
          type: number
          x-unit: m
        right_footway:
          description: 'With the parapet: all that lies outside the kerb. Default:
            `0.0`.'
          maximum: 20
          minimum: 0
          title: Right footway
          type: number
          x-unit: m
        marked_lanes:
          anyOf:
          - type: integer
          - type: 'null'
          description: Empty means as many of 3.65 m as fit.
          maximum: 20
          minimum: 1
          title: Marked lanes
        layers:
          description: At least the bottom bars along and across the span. Top bars
            resist local collapse.
          items:
            $ref: '#/components/schemas/SpecSlabLayer'
          maxItems: 12
          title: Reinforcement layers
          type: array
        modes:
          description: 'Shear includes punching under wheels, except with the papers''
            assumptions. Default: `["bending", "shear"]`.'
          items:
            enum:
            - bending
            - shear
            - crack_width
            - deflection
            - punching
            type: string
          title: Failure modes
          type: array
        mechanisms:
          description: 'One line alone overrates a slab that can fail locally. Default:
            `"all"`.'
          enum:
          - all
          - full_width
          title: Yield-line mechanisms
          type: string
          x-labels:
            all: The whole library
            full_width: Only one line across the full width
        load_width:
          description: 'For shear, crack width and deflection. 3 m is on the safe
            side. Default: `3.0`.'
          maximum: 60
          minimum: 1
          title: Width that shares the traffic
          type: number
          x-unit: m
        crack_limit:
          maximum: 2
          minimum: 0.05
          title: Largest crack width
          type: number
          x-unit: mm
          description: 'Default: `0.3`.'
        deflection_limit:
          maximum: 5000
          minimum: 50
          title: 'Largest deflection: the span over'
          type: number
          description: 'Default: `250.0`.'
        exposures:
          $ref: '#/components/schemas/SpecFaceExposures'
          description: Empty means as for the bridge.
          title: Exposure by face
        thickness_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: normal, deviation 10 mm.'
          title: 'Thickness: own distribution'
          x-unit: mm
      required:
      - name
      - span
      - width
      - thickness
      - layers
      type: object
    SpecSlabLayer:
      description: Bars that run one way over a whole slab.
      properties:
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
          description: 'Default: `"main"`.'
        face:
          enum:
          - bottom
          - top
          title: Face
          type: string
          description: 'Default: `"bottom"`.'
        direction:
          enum:
          - longitudinal
          - transverse
          - along_supports
          - square_to_supports
          title: Direction
          type: string
          x-labels:
            along_supports: Parallel to skew supports
            longitudinal: Along the traffic
            square_to_supports: Square to skew supports
            transverse: Square to the traffic
          description: 'Default: `"longitudinal"`.'
        diameter:
          maximum: 60
          minimum: 4
          title: Bar diameter
          type: number
          x-unit: mm
          x-us:
            variant: bar
        spacing:
          description: From centre to centre.
          maximum: 1000
          minimum: 20
          title: Spacing
          type: number
          x-unit: mm
        cover:
          description: From the face to these bars' surface.
          maximum: 300
          minimum: 5
          title: Cover
          type: number
          x-unit: mm
        cover_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          title: 'Cover: own distribution'
          x-unit: mm
        diameter_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          title: 'Bar diameter as built: own distribution'
          x-unit: mm
      required:
      - diameter
      - spacing
      - cover
      type: object
    SpecSlabShape:
      description: Solid or voided slab, by its dimensions
      properties:
        kind:
          const: slab
          default: slab
          title: Kind
          type: string
        depth:
          description: Without the deck.
          maximum: 4000
          minimum: 200
          title: Depth of the beam
          type: number
          x-unit: mm
        width:
          maximum: 4000
          minimum: 200
          title: Width
          type: number
          x-unit: mm
        voids:
          description: 'Evenly spaced, at mid-depth. Default: `0`.'
          maximum: 12
          minimum: 0
          title: Round voids
          type: integer
        void_diameter:
          maximum: 2000
          minimum: 0
          title: Their diameter
          type: number
          x-unit: mm
          description: 'Default: `0.0`.'
      required:
      - depth
      - width
      type: object
    SpecSlabStrip:
      description: Slab strip of unit width
      properties:
        kind:
          const: slab_strip
          default: slab_strip
          title: Kind
          type: string
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
        span:
          maximum: 60
          minimum: 1
          title: Span
          type: number
          x-unit: m
        thickness:
          maximum: 3000
          minimum: 80
          title: Thickness
          type: number
          x-unit: mm
        layers:
          items:
            $ref: '#/components/schemas/SpecLayer'
          maxItems: 12
          title: Reinforcement layers
          type: array
        modes:
          description: 'Shear includes punching under wheels, except with the papers''
            assumptions. Default: `["bending", "shear"]`.'
          items:
            enum:
            - bending
            - shear
            - crack_width
            - deflection
            - punching
            type: string
          title: Failure modes
          type: array
        span_before:
          anyOf:
          - type: number
          - type: 'null'
          description: Empty means a simple support.
          maximum: 60
          minimum: 1
          title: Continuous with a span before it of
          x-unit: m
        span_after:
          anyOf:
          - type: number
          - type: 'null'
          description: Empty means a simple support.
          maximum: 60
          minimum: 1
          title: Continuous with a span after it of
          x-unit: m
        load_width:
          description: '3 m leaves the heaviest lane to the slab beneath it, which
            is on the safe side. Default: `3.0`.'
          maximum: 60
          minimum: 1
          title: Width that shares the traffic
          type: number
          x-unit: m
        width:
          anyOf:
          - type: number
          - type: 'null'
          description: For the cost of repairs. Empty means the bridge's deck width.
          maximum: 100
          minimum: 0.5
          title: Width of slab that the strip stands for
          x-unit: m
        crack_limit:
          maximum: 2
          minimum: 0.05
          title: Largest crack width
          type: number
          x-unit: mm
          description: 'Default: `0.3`.'
        deflection_limit:
          maximum: 5000
          minimum: 50
          title: 'Largest deflection: the span over'
          type: number
          description: 'Default: `250.0`.'
        exposures:
          $ref: '#/components/schemas/SpecFaceExposures'
          description: Empty means as for the bridge.
          title: Exposure by face
        load_cases:
          description: Per metre of width. They replace all the loads that would be
            worked out for this section.
          items:
            $ref: '#/components/schemas/SpecLoadCase'
          maxItems: 200
          title: Own load effects
          type: array
          x-us:
            variant: strip
        margin:
          anyOf:
          - $ref: '#/components/schemas/SpecOwnMargin'
          - type: 'null'
          description: A further way to collapse, written as a formula.
          title: Own margin
        thickness_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: normal, deviation 10 mm.'
          title: 'Thickness: own distribution'
          x-unit: mm
      required:
      - name
      - span
      - thickness
      - layers
      type: object
    SpecSpot:
      description: Where on the bridge's sketch a defect is.
      properties:
        view:
          enum:
          - side
          - top
          - underside
          title: View
          type: string
          x-labels:
            side: Side
            top: Top
            underside: Underside
          description: 'Default: `"side"`.'
        x:
          maximum: 100
          minimum: 0
          title: From the left
          type: number
          x-unit: '%'
        y:
          maximum: 100
          minimum: 0
          title: From the top
          type: number
          x-unit: '%'
      required:
      - x
      - y
      type: object
    SpecStandardShape:
      description: A standard AASHTO shape
      properties:
        kind:
          const: standard
          default: standard
          title: Kind
          type: string
        type:
          enum:
          - I
          - II
          - III
          - IV
          - V
          - VI
          - BI-36
          - BII-36
          - BIII-36
          - BIV-36
          - BI-48
          - BII-48
          - BIII-48
          - BIV-48
          title: Type
          type: string
          x-labels:
            BI-36: Box BI-36, 27 in deep
            BI-48: Box BI-48, 27 in deep
            BII-36: Box BII-36, 33 in deep
            BII-48: Box BII-48, 33 in deep
            BIII-36: Box BIII-36, 39 in deep
            BIII-48: Box BIII-48, 39 in deep
            BIV-36: Box BIV-36, 42 in deep
            BIV-48: Box BIV-48, 42 in deep
            I: I-girder I, 28 in deep
            II: I-girder II, 36 in deep
            III: I-girder III, 45 in deep
            IV: I-girder IV, 54 in deep
            V: I-girder V, 63 in deep
            VI: I-girder VI, 72 in deep
      required:
      - type
      type: object
    SpecStrandReading:
      description: Damaged strands in one row
      properties:
        section:
          maxLength: 80
          minLength: 1
          title: Cross-section
          type: string
        layer:
          description: The bars tested, or those nearest the face tested. Empty means
            the first layer.
          maxLength: 200
          title: Layer
          type: string
        kind:
          const: strands
          default: strands
          title: Kind
          type: string
        exposed:
          description: 'Count each strand once, within about a metre of the beam.
            Name the row as the layer. Default: `0`.'
          maximum: 200
          minimum: 0
          title: Exposed, but sound
          type: integer
        corroded:
          maximum: 200
          minimum: 0
          title: Corroded
          type: integer
          description: 'Default: `0`.'
        broken:
          description: 'Or with broken wires. Default: `0`.'
          maximum: 200
          minimum: 0
          title: Broken
          type: integer
      required:
      - section
      type: object
    SpecStrandRow:
      description: Seven-wire strands at one level.
      properties:
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
          description: 'Default: `"row 1"`.'
        count:
          maximum: 200
          minimum: 1
          title: Number of strands
          type: integer
        diameter:
          maximum: 19
          minimum: 6
          title: Strand diameter
          type: number
          x-unit: mm
          description: 'Default: `12.7`.'
        height:
          description: From the soffit to their centre.
          maximum: 4000
          minimum: 20
          title: Height at midspan
          type: number
          x-unit: mm
        end_height:
          anyOf:
          - type: number
          - type: 'null'
          description: Empty if straight.
          maximum: 4000
          minimum: 20
          title: Height at the bearings
          x-unit: mm
        debonded:
          maximum: 200
          minimum: 0
          title: Of them debonded
          type: integer
          description: 'Default: `0`.'
        debonded_length:
          description: 'From each end of the beam. Default: `0.0`.'
          maximum: 30
          minimum: 0
          title: Debonded over
          type: number
          x-unit: m
        area:
          anyOf:
          - type: number
          - type: 'null'
          description: Empty means the usual one.
          maximum: 250
          minimum: 15
          title: Area of one strand
          x-unit: mm²
        duct:
          anyOf:
          - type: number
          - type: 'null'
          description: If post-tensioned.
          maximum: 200
          minimum: 20
          title: Diameter of their ducts
          x-unit: mm
      required:
      - count
      - height
      type: object
    SpecStrength:
      properties:
        concrete:
          anyOf:
          - type: number
          - type: 'null'
          description: The second number of a class such as C30/37, or 1.25 times
            the cylinder strength. Empty means assumed from the year built, with wide
            scatter.
          maximum: 150
          minimum: 8
          title: Characteristic cube strength
          x-unit: MPa
          x-us:
            hint: The specified cylinder strength. Empty means assumed from the year
              built, with wide scatter.
            title: Concrete strength f'c
            variant: cylinder
        steel:
          anyOf:
          - type: number
          - type: 'null'
          description: Empty means assumed from the year built, with wide scatter.
          maximum: 900
          minimum: 150
          title: Characteristic yield strength
          x-unit: MPa
          x-us:
            hint: 60 for Grade 60. Empty means assumed from the year built, with wide
              scatter.
            title: Yield strength fy
        transverse_steel:
          anyOf:
          - type: number
          - type: 'null'
          description: Empty means the same grade as the main bars.
          maximum: 900
          minimum: 150
          title: Yield strength of links and transverse bars
          x-unit: MPa
        bond:
          anyOf:
          - enum:
            - ribbed
            - plain
            type: string
          - type: 'null'
          description: For crack widths. If not known, assumed from the year built.
          title: Bars are
        creep:
          description: 'For deflection and slender columns. Default: `2.0`.'
          maximum: 6
          minimum: 0
          title: Creep coefficient
          type: number
        concrete_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: lognormal, mean 10 MPa above the characteristic value,
            deviation 6.'
          title: 'Cube strength: own distribution'
          x-unit: MPa
          x-us:
            hint: 'Default: lognormal, mean 1.16 ksi above f''c, deviation 0.7 ksi.'
            title: 'Cylinder strength: own distribution'
            variant: cylinder
        steel_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: lognormal, mean 60 MPa above the characteristic value,
            deviation 30.'
          title: 'Yield strength: own distribution'
          x-unit: MPa
        transverse_steel_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: as for the main bars.'
          title: 'Yield strength of links and transverse bars: own distribution'
          x-unit: MPa
        tensile_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: lognormal, 1 ± 0.2.'
          title: 'Tensile strength over that expected from the compressive strength:
            own distribution'
        steel_modulus_distribution:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: normal, 200 ± 6 GPa.'
          title: 'Modulus of the bars: own distribution'
          x-unit: GPa
        bending_model:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: lognormal, fitted to tests; the papers have 1 ± 0.05.'
          title: 'Model factor for bending: own distribution'
        shear_model:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: lognormal, fitted to tests; the papers have 1.2 ±
            0.18.'
          title: 'Model factor for shear: own distribution'
        punching_model:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: lognormal, fitted to tests.'
          title: 'Model factor for punching: own distribution'
        column_model:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: lognormal, 1 ± 0.1.'
          title: 'Model factor for columns: own distribution'
        crack_model:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: lognormal, 1 ± 0.2.'
          title: 'Model factor for crack width: own distribution'
        deflection_model:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          description: 'Default: lognormal, 1 ± 0.2.'
          title: 'Model factor for deflection: own distribution'
        assumed:
          anyOf:
          - $ref: '#/components/schemas/SpecAssumedStrength'
          - type: 'null'
          title: Assumed
      type: object
    SpecSurvivalSpec:
      properties:
        time:
          anyOf:
          - type: number
          - type: 'null'
          description: Needed if what was observed depends on t.
          title: Time
        kind:
          const: survival
          title: Kind
          type: string
        loads:
          description: Variables that took a new, independent value in each period.
          items:
            maxLength: 80
            minLength: 1
            type: string
          maxItems: 20
          title: Loads
          type: array
        periods:
          maximum: 200
          minimum: 1
          title: Periods survived, up to the time
          type: integer
          description: 'Default: `1`.'
      required:
      - kind
      type: object
    SpecTargets:
      properties:
        collapse:
          description: 'For one year: EN 1990 asks 4.7 (RC2). JCSS asks, for minor,
            moderate and large consequences, 3.1, 3.3, 3.7 where safety is costly,
            3.7, 4.2, 4.4 normally, and 4.2, 4.4, 4.7 where it is cheap. Default:
            `3.72`.'
          maximum: 7
          minimum: 1
          title: Target index against collapse
          type: number
        crack_width:
          description: 'JCSS: 1.3, 1.7 or 2.3. Default: `1.7`.'
          maximum: 5
          minimum: 0
          title: Target index for crack width
          type: number
        deflection:
          description: 'JCSS: 1.3, 1.7 or 2.3. Default: `1.7`.'
          maximum: 5
          minimum: 0
          title: Target index for deflection
          type: number
        decompression:
          description: 'Of prestressed beams, under an ordinary week''s traffic. It
            is reversible. Default: `0.0`.'
          maximum: 5
          minimum: 0
          title: Target index for decompression
          type: number
        reference_period:
          description: 'The index and its target refer to the largest load in this
            many years. Default: `1`.'
          maximum: 200
          minimum: 1
          title: Reference period
          type: integer
          x-unit: years
      type: object
    SpecTask:
      description: One piece of work within the programme's years.
      properties:
        technique:
          description: The code of a technique or a treatment.
          title: Technique
          type: string
        name:
          title: Name
          type: string
        from_year:
          description: Its cost is spread evenly from this year to `year`.
          title: From Year
          type: integer
        year:
          description: It is finished by this year's end.
          title: Year
          type: integer
        cost:
          title: Cost
          type: number
      required:
      - technique
      - name
      - from_year
      - year
      - cost
      type: object
    SpecTechnique:
      description: What a structural repair costs, and what it does to the model.
      properties:
        code:
          description: As in the knowledge base, such as R_D01.
          pattern: ^[A-Za-z0-9_-]{1,40}$
          title: Code
          type: string
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
        unit:
          enum:
          - m2
          - each
          title: Unit
          type: string
          x-labels:
            each: A cross-section, or the bridge
            m2: A square metre
          description: 'Default: `"m2"`.'
        hours:
          maximum: 1000000.0
          minimum: 0
          title: Labour
          type: number
          x-unit: hours a unit
        materials:
          maximum: 1000000000000.0
          minimum: 0
          title: Materials and equipment
          type: number
          x-unit: money a unit
        output:
          maximum: 1000000.0
          minimum: 0.001
          title: Output
          type: number
          x-unit: units a day
          description: 'Default: `20.0`.'
        setup_days:
          description: 'Spent once, however many cross-sections share the closure.
            Default: `0.0`.'
          maximum: 2000
          minimum: 0
          title: Setting up and curing
          type: number
          x-unit: days
        lanes_closed:
          description: 'As many as the bridge has, or more, closes it. Default: `1`.'
          maximum: 99
          minimum: 0
          title: Lanes closed
          type: integer
        coverage:
          description: 'Kept from release 0.1.0. A plan pays for the whole of each
            face that it treats. Default: `100.0`.'
          maximum: 100
          minimum: 1
          title: Surface treated (not used)
          type: number
          x-unit: '%'
        most_repairs:
          maximum: 20
          minimum: 1
          title: Most repairs in one plan
          type: integer
          description: 'Default: `4`.'
        diverted:
          description: 'For a load restriction: their crossings are lost from then
            on. Default: `0.0`.'
          maximum: 100
          minimum: 0
          title: Heavy vehicles sent round
          type: number
          x-unit: '%'
        offered:
          title: Consider it in repair plans
          type: boolean
          description: 'Default: `true`.'
        placeholder:
          description: 'Untick this once the figures are your own. Default: `false`.'
          title: These prices are placeholders
          type: boolean
        effect:
          $ref: '#/components/schemas/SpecRepairEffect'
          title: Effect on the model
      required:
      - code
      - name
      - hours
      - materials
      - effect
      type: object
    SpecTraffic:
      properties:
        daily_traffic:
          anyOf:
          - type: integer
          - type: 'null'
          maximum: 2000000.0
          minimum: 0
          title: Traffic
          x-unit: vehicles a day
        traffic_year:
          anyOf:
          - type: integer
          - type: 'null'
          description: Empty means the year of the assessment.
          maximum: 2200
          minimum: 1900
          title: Counted in
        traffic_growth:
          description: 'Added each year. Default: `0.0`.'
          maximum: 100000.0
          minimum: -100000.0
          title: Yearly growth
          type: number
          x-unit: vehicles a day
        truck_share:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 100
          minimum: 0
          title: Heavy vehicles
          x-unit: '%'
        lanes:
          maximum: 99
          minimum: 0
          title: Lanes
          type: integer
          description: 'Default: `2`.'
        detour:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 2000
          minimum: 0
          title: Detour if closed
          x-unit: km
      type: object
    SpecTreatment:
      description: A treatment
      properties:
        code:
          description: Pins and adopted work refer to it.
          pattern: ^[A-Za-z0-9_-]{1,40}$
          title: Code
          type: string
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
        price:
          maximum: 1000000000.0
          minimum: 0.01
          title: Price
          type: number
          x-unit: money a m² of deck
        treats:
          enum:
          - deck
          - bridge
          - scour
          - replaces
          title: It treats
          type: string
          x-labels:
            bridge: Every component
            deck: The deck, if the rest is not poor
            replaces: 'Everything: the bridge is new'
            scour: The foundations of a bridge at risk from scour
          description: 'Default: `"bridge"`.'
        rated_from:
          description: 'The deck''s for work on the deck, and otherwise the bridge''s
            lowest. Default: `0`.'
          maximum: 9
          minimum: 0
          title: Applies from a rating of
          type: integer
        rated_to:
          maximum: 9
          minimum: 0
          title: Applies up to a rating of
          type: integer
          description: 'Default: `9`.'
        raises_by:
          maximum: 9
          minimum: 0
          title: Raises ratings by
          type: integer
          description: 'Default: `0`.'
        raises_to:
          maximum: 9
          minimum: 0
          title: Raises them to at most
          type: integer
          description: 'Default: `8`.'
        slows:
          maximum: 100
          minimum: 0
          title: Slows their fall by
          type: number
          x-unit: '%'
          description: 'Default: `0.0`.'
        lasts:
          description: 'The fall is slower for this long, and the work is not repeated
            sooner. Default: `10`.'
          maximum: 200
          minimum: 1
          title: Lasts
          type: integer
          x-unit: years
        output:
          anyOf:
          - type: number
          - type: 'null'
          description: A larger bridge is paid for over up to five years. Empty means
            in one.
          maximum: 10000000.0
          minimum: 1
          title: Deck area done in a year
          x-unit: m²
      required:
      - code
      - name
      - price
      type: object
    SpecUncertain:
      description: A distribution that replaces a documented default.
      properties:
        distribution:
          enum:
          - normal
          - lognormal
          - gumbel
          - uniform
          - exponential
          - weibull
          - gamma
          title: Distribution
          type: string
          description: 'Default: `"normal"`.'
        mean:
          title: Mean
          type: number
        std:
          description: 0 makes it a constant.
          maximum: 1000000000000.0
          minimum: 0
          title: Standard deviation
          type: number
      required:
      - mean
      - std
      type: object
    SpecVariableChange:
      description: A variable's fate in a repair
      properties:
        variable:
          description: A changed cover protects the bars but does not move them.
          enum:
          - cover
          - diffusion
          - ageing
          - surface_chloride
          - initial_chloride
          - critical_chloride
          - carbonation_rate
          - corrosion_rate
          title: Variable
          type: string
        how:
          enum:
          - unchanged
          - known
          - afresh
          - new
          title: After the repair it is
          type: string
          x-labels:
            afresh: Drawn afresh from the same distribution
            known: A known value
            new: A new distribution
            unchanged: Unchanged
        value:
          anyOf:
          - type: number
          - type: 'null'
          description: In the unit that the bridge's deterioration data uses.
          title: Known value
          x-us:
            by: variable
            hint: Cover in inches, diffusion in in²/year, carbonation in in/√year,
              chlorides in % of cement and corrosion in µA/cm².
            units:
              ageing: ''
              carbonation_rate: mm/√year
              corrosion_rate: µA/cm²
              cover: mm
              crack_factor: ''
              critical_chloride: '% of cement'
              diffusion: mm²/year
              initial_chloride: '% of cement'
              pitting: ''
              surface_chloride: '% of cement'
        new:
          anyOf:
          - $ref: '#/components/schemas/SpecUncertain'
          - type: 'null'
          title: New distribution
          x-us:
            by: variable
            hint: Cover in inches, diffusion in in²/year, carbonation in in/√year,
              chlorides in % of cement and corrosion in µA/cm².
            units:
              ageing: ''
              carbonation_rate: mm/√year
              corrosion_rate: µA/cm²
              cover: mm
              crack_factor: ''
              critical_chloride: '% of cement'
              diffusion: mm²/year
              initial_chloride: '% of cement'
              pitting: ''
              surface_chloride: '% of cement'
        correlation:
          maximum: 1
          minimum: -1
          title: Correlation with the old value
          type: number
          description: 'Default: `0.0`.'
      required:
      - variable
      - how
      type: object
    SpecVariableSpec:
      properties:
        distribution:
          enum:
          - normal
          - lognormal
          - gumbel
          - uniform
          - exponential
          - weibull
          - gamma
          - beta
          title: Distribution
          type: string
        mean:
          description: Before any truncation.
          title: Mean
          type: number
        std:
          description: 0 makes it a constant.
          title: Standard deviation
          type: number
        lower:
          anyOf:
          - type: number
          - type: 'null'
          description: A beta's range, or a truncation.
          title: Lower bound
        upper:
          anyOf:
          - type: number
          - type: 'null'
          title: Upper bound
      required:
      - distribution
      - mean
      - std
      type: object
    SpecVisualReading:
      description: Visible corrosion
      properties:
        section:
          maxLength: 80
          minLength: 1
          title: Cross-section
          type: string
        layer:
          description: The bars tested, or those nearest the face tested. Empty means
            the first layer.
          maxLength: 200
          title: Layer
          type: string
        kind:
          const: visual
          default: visual
          title: Kind
          type: string
        indicated:
          description: Rust stains, cracks along the bars or spalling. Record their
            absence too.
          title: Corrosion is visible
          type: boolean
      required:
      - section
      - indicated
      type: object
    SpecWorkChoice:
      description: Work on one bridge
      properties:
        bridge:
          maximum: 9007199254740992
          minimum: 1
          title: Bridge
          type: integer
        technique:
          description: Its code, or a treatment's. Empty means any work.
          maxLength: 200
          title: Technique
          type: string
        year:
          anyOf:
          - type: integer
          - type: 'null'
          maximum: 2400
          minimum: 1900
          title: Year of the first repair
      required:
      - bridge
      type: object
    SpecWorkSpec:
      properties:
        technique:
          description: Its code, such as R_D01.
          maxLength: 80
          minLength: 1
          title: Technique
          type: string
        date:
          format: date
          title: Finished on
          type: string
        parts:
          description: Cross-sections, or zones of a girder. None means all.
          items:
            maxLength: 80
            minLength: 1
            type: string
          maxItems: 500
          title: Where
          type: array
        faces:
          description: None means all that the technique reaches.
          items:
            enum:
            - top
            - bottom
            - side
            type: string
          maxItems: 3
          title: Faces
          type: array
        extent:
          anyOf:
          - type: number
          - type: 'null'
          description: The work renews only this much of those faces. Empty means
            all of them, or as much as the real cost can have paid for.
          maximum: 10000000.0
          minimum: 0
          title: Area treated
          x-unit: m²
        cost:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 10000000000000.0
          minimum: 0
          title: Real cost
          x-unit: money
        notes:
          maxLength: 5000
          title: Notes
          type: string
        effect:
          $ref: '#/components/schemas/SpecRepairEffect'
          description: A copy of the technique's effect, so that editing a technique
            leaves the past alone.
          title: Effect on the model
      required:
      - technique
      - date
      - effect
      type: object
    SpecWorthOfTest:
      properties:
        kind:
          title: Kind
          type: string
        name:
          title: Name
          type: string
        part:
          title: Part
          type: string
        year:
          title: Year
          type: integer
        value:
          description: The expected saving from deciding after the result.
          title: Value
          type: number
        price:
          description: Discounted, as the value is.
          title: Price
          type: number
        paid:
          anyOf:
          - type: number
          - type: 'null'
          description: What the owner pays for it, with travel.
          title: Paid
        net_value:
          title: Net Value
          type: number
        perfect_information:
          title: Perfect Information
          type: number
        changes_plan:
          description: The chance of a result that shows a cheaper plan.
          title: Changes Plan
          type: number
        calls_for_more:
          description: The chance of one that rules today's plan out.
          title: Calls For More
          type: number
      required:
      - kind
      - name
      - part
      - year
      - value
      - price
      - net_value
      - perfect_information
      - changes_plan
      - calls_for_more
      type: object
    SpecZone:
      description: Elements with the same exposure and concrete
      properties:
        name:
          maxLength: 80
          minLength: 1
          title: Name
          type: string
        faces:
          description: Along the whole girder, except where a stretch is given to
            another zone.
          items:
            enum:
            - deck
            - left_web
            - right_web
            - bottom_flange
            type: string
          maxItems: 4
          title: Covers
          type: array
          x-labels:
            bottom_flange: Bottom flange
            deck: Deck
            left_web: Left web
            right_web: Right web
        cover:
          maximum: 300
          minimum: 5
          title: Cover
          type: number
          x-unit: mm
          description: 'Default: `40.0`.'
        diffusion:
          maximum: 2000
          minimum: 0.1
          title: Diffusion coefficient
          type: number
          x-unit: mm²/year
          description: 'Default: `20.0`.'
        surface_chloride:
          description: 'With de-icing salt: 1.5 on the deck, 1.0 on webs and flange.
            Default: `1.5`.'
          maximum: 15
          minimum: 0.01
          title: Surface chloride
          type: number
          x-unit: '% of cement'
        critical_chloride:
          maximum: 5
          minimum: 0.05
          title: Critical chloride
          type: number
          x-unit: '% of cement'
          description: 'Default: `0.8`.'
        time_to_visible:
          maximum: 200
          minimum: 0.5
          title: From initiation to visible corrosion
          type: number
          x-unit: years
          description: 'Default: `12.0`.'
        time_to_loss:
          maximum: 2000
          minimum: 1
          title: From visible corrosion to total loss of steel
          type: number
          x-unit: years
          description: 'Default: `38.0`.'
        scatter:
          $ref: '#/components/schemas/SpecScatter'
      required:
      - name
      type: object
    SpecZoneStretch:
      description: Elements that belong to another zone than the rest of their face
      properties:
        zone:
          maxLength: 80
          minLength: 1
          title: Zone
          type: string
        start:
          maximum: 20000
          minimum: 0
          title: From
          type: number
          x-unit: m
        end:
          maximum: 20000
          minimum: 0
          title: To
          type: number
          x-unit: m
        faces:
          items:
            enum:
            - deck
            - left_web
            - right_web
            - bottom_flange
            type: string
          maxItems: 4
          title: Faces
          type: array
          x-labels:
            bottom_flange: Bottom flange
            deck: Deck
            left_web: Left web
            right_web: Right web
          description: 'Default: `["deck"]`.'
      required:
      - zone
      - start
      - end
      type: object
    StreetMapSetting:
      properties:
        version:
          type: integer
          readOnly: true
        public_tiles:
          title: Show OpenStreetMap's street map
          type: boolean
          description: 'Default: `false`.'
      type: object
      required:
      - version
    StreetMapSettingRequest:
      properties:
        public_tiles:
          title: Show OpenStreetMap's street map
          type: boolean
          description: 'Default: `false`.'
      type: object
    SurveyedElement:
      type: object
      properties:
        number:
          type: integer
        parent:
          type:
          - integer
          - 'null'
        name:
          type: string
        unit:
          type: string
        group:
          type: string
        inspected:
          type: boolean
          description: Otherwise it is as it was last time.
        quantities:
          type: array
          items:
            type: number
            format: double
          description: States 1 to 4.
        health:
          type: number
          format: double
      required:
      - group
      - health
      - inspected
      - name
      - number
      - parent
      - quantities
      - unit
    TestResultsRequest:
      properties:
        measurements:
          items:
            discriminator:
              mapping:
                bar_diameter: '#/components/schemas/SpecBarDiameterReading'
                carbonation: '#/components/schemas/SpecCarbonationReading'
                chloride: '#/components/schemas/SpecChlorideReading'
                core_strength: '#/components/schemas/SpecCoreStrengthReading'
                corrosion_rate: '#/components/schemas/SpecCorrosionRateReading'
                cover: '#/components/schemas/SpecCoverReading'
                crack_width: '#/components/schemas/SpecCrackWidthReading'
                girder_half_cell: '#/components/schemas/SpecGirderHalfCellReading'
                girder_visual: '#/components/schemas/SpecGirderVisualReading'
                half_cell: '#/components/schemas/SpecHalfCellReading'
                strands: '#/components/schemas/SpecStrandReading'
                visual: '#/components/schemas/SpecVisualReading'
              propertyName: kind
            oneOf:
            - $ref: '#/components/schemas/SpecCoverReading'
            - $ref: '#/components/schemas/SpecChlorideReading'
            - $ref: '#/components/schemas/SpecCarbonationReading'
            - $ref: '#/components/schemas/SpecHalfCellReading'
            - $ref: '#/components/schemas/SpecCorrosionRateReading'
            - $ref: '#/components/schemas/SpecBarDiameterReading'
            - $ref: '#/components/schemas/SpecStrandReading'
            - $ref: '#/components/schemas/SpecCoreStrengthReading'
            - $ref: '#/components/schemas/SpecVisualReading'
            - $ref: '#/components/schemas/SpecCrackWidthReading'
            - $ref: '#/components/schemas/SpecGirderVisualReading'
            - $ref: '#/components/schemas/SpecGirderHalfCellReading'
          maxItems: 10000
          title: Test results
          type: array
      required:
      - measurements
      type: object
    Token:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        user:
          type: integer
          readOnly: true
        label:
          type: string
          readOnly: true
        prefix:
          type: string
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        expires_at:
          type: string
          format: date-time
          readOnly: true
        revoked_at:
          type:
          - string
          - 'null'
          format: date-time
          readOnly: true
      required:
      - created_at
      - expires_at
      - id
      - label
      - prefix
      - revoked_at
      - user
    TreatmentsSetting:
      properties:
        version:
          type: integer
          readOnly: true
        poor_cost:
          description: 'Work is chosen only where its benefit exceeds its price. The
            placeholder is 12% of a replacement, at which any poor bridge is worth
            mending. Scale it with the prices. Default: `220.0`.'
          maximum: 1000000000.0
          minimum: 0
          title: Worth of keeping a bridge out of poor condition for a year
          type: number
          x-unit: money a m² of deck
        fair_cost:
          maximum: 1000000000.0
          minimum: 0
          title: Worth of a year in good rather than fair condition
          type: number
          x-unit: money a m² of deck
          description: 'Default: `15.0`.'
        treatments:
          items:
            $ref: '#/components/schemas/SpecTreatment'
          maxItems: 12
          title: Treatments
          type: array
          description: 'Default: `[{"code": "preservation", "name": "Preservation",
            "price": 80.0, "treats": "bridge", "rated_from": 5, "rated_to": 7, "raises_by":
            0, "raises_to": 8, "slows": 30.0, "lasts": 10, "output": null}, {"code":
            "deck-repair", "name": "Deck repair", "price": 250.0, "treats": "deck",
            "rated_from": 5, "rated_to": 6, "raises_by": 1, "raises_to": 7, "slows":
            0.0, "lasts": 15, "output": null}, {"code": "deck-replacement", "name":
            "Deck replacement", "price": 750.0, "treats": "deck", "rated_from": 0,
            "rated_to": 4, "raises_by": 9, "raises_to": 8, "slows": 0.0, "lasts":
            25, "output": 5000.0}, {"code": "rehabilitation", "name": "Rehabilitation",
            "price": 1240.0, "treats": "bridge", "rated_from": 3, "rated_to": 5, "raises_by":
            9, "raises_to": 7, "slows": 0.0, "lasts": 25, "output": 4000.0}, {"code":
            "scour-protection", "name": "Scour protection", "price": 150.0, "treats":
            "scour", "rated_from": 3, "rated_to": 9, "raises_by": 0, "raises_to":
            8, "slows": 0.0, "lasts": 50, "output": null}, {"code": "replacement",
            "name": "Replacement", "price": 1825.0, "treats": "replaces", "rated_from":
            0, "rated_to": 4, "raises_by": 9, "raises_to": 8, "slows": 0.0, "lasts":
            50, "output": 4000.0}]`.'
      type: object
      required:
      - version
    TreatmentsSettingRequest:
      properties:
        poor_cost:
          description: 'Work is chosen only where its benefit exceeds its price. The
            placeholder is 12% of a replacement, at which any poor bridge is worth
            mending. Scale it with the prices. Default: `220.0`.'
          maximum: 1000000000.0
          minimum: 0
          title: Worth of keeping a bridge out of poor condition for a year
          type: number
          x-unit: money a m² of deck
        fair_cost:
          maximum: 1000000000.0
          minimum: 0
          title: Worth of a year in good rather than fair condition
          type: number
          x-unit: money a m² of deck
          description: 'Default: `15.0`.'
        treatments:
          items:
            $ref: '#/components/schemas/SpecTreatment'
          maxItems: 12
          title: Treatments
          type: array
          description: 'Default: `[{"code": "preservation", "name": "Preservation",
            "price": 80.0, "treats": "bridge", "rated_from": 5, "rated_to": 7, "raises_by":
            0, "raises_to": 8, "slows": 30.0, "lasts": 10, "output": null}, {"code":
            "deck-repair", "name": "Deck repair", "price": 250.0, "treats": "deck",
            "rated_from": 5, "rated_to": 6, "raises_by": 1, "raises_to": 7, "slows":
            0.0, "lasts": 15, "output": null}, {"code": "deck-replacement", "name":
            "Deck replacement", "price": 750.0, "treats": "deck", "rated_from": 0,
            "rated_to": 4, "raises_by": 9, "raises_to": 8, "slows": 0.0, "lasts":
            25, "output": 5000.0}, {"code": "rehabilitation", "name": "Rehabilitation",
            "price": 1240.0, "treats": "bridge", "rated_from": 3, "rated_to": 5, "raises_by":
            9, "raises_to": 7, "slows": 0.0, "lasts": 25, "output": 4000.0}, {"code":
            "scour-protection", "name": "Scour protection", "price": 150.0, "treats":
            "scour", "rated_from": 3, "rated_to": 9, "raises_by": 0, "raises_to":
            8, "slows": 0.0, "lasts": 50, "output": null}, {"code": "replacement",
            "name": "Replacement", "price": 1825.0, "treats": "replaces", "rated_from":
            0, "rated_to": 4, "raises_by": 9, "raises_to": 8, "slows": 0.0, "lasts":
            50, "output": 4000.0}]`.'
      type: object
    UnitsSetting:
      properties:
        version:
          type: integer
          readOnly: true
        system:
          description: 'US customary has feet, inches, kip and ksi, bar sizes and
            cylinder strengths. Default: `"metric"`.'
          enum:
          - metric
          - us
          title: Units
          type: string
          x-labels:
            metric: Metric
            us: US customary
      type: object
      required:
      - version
    UnitsSettingRequest:
      properties:
        system:
          description: 'US customary has feet, inches, kip and ksi, bar sizes and
            cylinder strengths. Default: `"metric"`.'
          enum:
          - metric
          - us
          title: Units
          type: string
          x-labels:
            metric: Metric
            us: US customary
      type: object
    UploadedResults:
      type: object
      properties:
        inspection:
          type:
          - integer
          - 'null'
          description: 'The report that took the results: for an approved one, its
            correction. Null in a preview.'
        measurements:
          items:
            discriminator:
              mapping:
                bar_diameter: '#/components/schemas/SpecBarDiameterReading'
                carbonation: '#/components/schemas/SpecCarbonationReading'
                chloride: '#/components/schemas/SpecChlorideReading'
                core_strength: '#/components/schemas/SpecCoreStrengthReading'
                corrosion_rate: '#/components/schemas/SpecCorrosionRateReading'
                cover: '#/components/schemas/SpecCoverReading'
                crack_width: '#/components/schemas/SpecCrackWidthReading'
                girder_half_cell: '#/components/schemas/SpecGirderHalfCellReading'
                girder_visual: '#/components/schemas/SpecGirderVisualReading'
                half_cell: '#/components/schemas/SpecHalfCellReading'
                strands: '#/components/schemas/SpecStrandReading'
                visual: '#/components/schemas/SpecVisualReading'
              propertyName: kind
            oneOf:
            - $ref: '#/components/schemas/SpecCoverReading'
            - $ref: '#/components/schemas/SpecChlorideReading'
            - $ref: '#/components/schemas/SpecCarbonationReading'
            - $ref: '#/components/schemas/SpecHalfCellReading'
            - $ref: '#/components/schemas/SpecCorrosionRateReading'
            - $ref: '#/components/schemas/SpecBarDiameterReading'
            - $ref: '#/components/schemas/SpecStrandReading'
            - $ref: '#/components/schemas/SpecCoreStrengthReading'
            - $ref: '#/components/schemas/SpecVisualReading'
            - $ref: '#/components/schemas/SpecCrackWidthReading'
            - $ref: '#/components/schemas/SpecGirderVisualReading'
            - $ref: '#/components/schemas/SpecGirderHalfCellReading'
          type: array
        notes:
          type: array
          items:
            type: string
          description: What was assumed or left out in reading the file.
        problems:
          type: array
          items:
            type: string
          description: In a preview, what stands in the way of saving.
      required:
      - inspection
      - measurements
      - notes
      - problems
    UpsertRequest:
      type: object
      properties:
        source:
          type: string
          minLength: 1
          description: A name for your system.
          maxLength: 80
        bridges:
          type: array
          items:
            type: object
            additionalProperties: {}
          description: Each as in a PATCH of a bridge, with your identifier as `reference`.
          maxItems: 1000
      required:
      - bridges
      - source
    UpsertResult:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/_Upserted'
          description: One for each bridge sent, in order.
      required:
      - results
    User:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        version:
          type: integer
          readOnly: true
        username:
          type: string
          description: Required. 150 characters or fewer. Letters, digits and @/./+/-/_
            only.
          pattern: ^[\w.@+-]+$
          maxLength: 150
        first_name:
          type: string
          maxLength: 150
        last_name:
          type: string
          maxLength: 150
        email:
          title: Email address
          oneOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        role:
          enum:
          - viewer
          - inspector
          - engineer
          - admin
          type: string
          description: |-
            * `viewer` - Viewer
            * `inspector` - Inspector
            * `engineer` - Engineer
            * `admin` - Admin
          x-spec-enum-id: 88074227295a23ed
        organisation:
          type: string
          description: Limits the user to its bridges. Empty means all.
          maxLength: 200
        district:
          type: string
          description: Limits the user to its bridges. Empty means all.
          maxLength: 200
        is_active:
          type: boolean
          title: Active
          description: Designates whether this user should be treated as active. Unselect
            this instead of deleting accounts.
      required:
      - id
      - username
      - version
    UserRequest:
      type: object
      properties:
        username:
          type: string
          minLength: 1
          description: Required. 150 characters or fewer. Letters, digits and @/./+/-/_
            only.
          pattern: ^[\w.@+-]+$
          maxLength: 150
        first_name:
          type: string
          maxLength: 150
        last_name:
          type: string
          maxLength: 150
        email:
          title: Email address
          oneOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        role:
          enum:
          - viewer
          - inspector
          - engineer
          - admin
          type: string
          description: |-
            * `viewer` - Viewer
            * `inspector` - Inspector
            * `engineer` - Engineer
            * `admin` - Admin
          x-spec-enum-id: 88074227295a23ed
        organisation:
          type: string
          description: Limits the user to its bridges. Empty means all.
          maxLength: 200
        district:
          type: string
          description: Limits the user to its bridges. Empty means all.
          maxLength: 200
        is_active:
          type: boolean
          title: Active
          description: Designates whether this user should be treated as active. Unselect
            this instead of deleting accounts.
      required:
      - username
    Verdict:
      type: object
      properties:
        status:
          enum:
          - act
          - unconfirmed
          - watch
          - ok
          type: string
          x-spec-enum-id: f4f01856f035f8ef
          description: |-
            Only `watch` and `ok` reassure.

            * `act` - act
            * `unconfirmed` - unconfirmed
            * `watch` - watch
            * `ok` - ok
        headline:
          type: string
        reasons:
          type: array
          items:
            type: string
        settle:
          type: array
          items:
            type: string
          description: What would settle the doubt.
        scope:
          type: string
          description: What the index leaves out, and what was assumed.
        detail:
          type: string
        neutral:
          type: boolean
          description: Not assessed, with nothing known against it.
      required:
      - detail
      - headline
      - neutral
      - reasons
      - scope
      - settle
      - status
    VerdictRequest:
      type: object
      properties:
        status:
          enum:
          - act
          - unconfirmed
          - watch
          - ok
          type: string
          x-spec-enum-id: f4f01856f035f8ef
          description: |-
            Only `watch` and `ok` reassure.

            * `act` - act
            * `unconfirmed` - unconfirmed
            * `watch` - watch
            * `ok` - ok
        headline:
          type: string
          minLength: 1
        reasons:
          type: array
          items:
            type: string
            minLength: 1
        settle:
          type: array
          items:
            type: string
            minLength: 1
          description: What would settle the doubt.
        scope:
          type: string
          minLength: 1
          description: What the index leaves out, and what was assumed.
        detail:
          type: string
        neutral:
          type: boolean
          description: Not assessed, with nothing known against it.
      required:
      - detail
      - headline
      - neutral
      - reasons
      - scope
      - settle
      - status
    Webhook:
      properties:
        id:
          type: integer
          readOnly: true
        version:
          type: integer
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        secret:
          type: string
          readOnly: true
          description: The key of its signatures.
        url:
          maxLength: 2000
          title: Address
          type: string
        events:
          items:
            enum:
            - inspection.approved
            - assessment.finished
            - bridge.below_target
            - bridge.verdict_changed
            type: string
          maxItems: 4
          title: Send when
          type: array
          x-labels:
            assessment.finished: An assessment finishes
            bridge.below_target: A bridge falls below its target
            bridge.verdict_changed: A bridge's verdict changes
            inspection.approved: An inspection is approved
        active:
          title: Switched on
          type: boolean
          description: 'Default: `true`.'
      required:
      - id
      - secret
      - updated_at
      - version
      - url
      - events
      type: object
    WebhookRequest:
      properties:
        url:
          maxLength: 2000
          title: Address
          type: string
        events:
          items:
            enum:
            - inspection.approved
            - assessment.finished
            - bridge.below_target
            - bridge.verdict_changed
            type: string
          maxItems: 4
          title: Send when
          type: array
          x-labels:
            assessment.finished: An assessment finishes
            bridge.below_target: A bridge falls below its target
            bridge.verdict_changed: A bridge's verdict changes
            inspection.approved: An inspection is approved
        active:
          title: Switched on
          type: boolean
          description: 'Default: `true`.'
      required:
      - url
      - events
      type: object
    Work:
      description: Work done, as it is reported. It is stored with its technique's
        effect.
      properties:
        id:
          type: integer
          readOnly: true
        version:
          type: integer
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        bridge:
          type: integer
        planned_work:
          type:
          - integer
          - 'null'
          maximum: 4611686018427387904
          minimum: 1
          format: int64
        technique:
          maxLength: 80
          minLength: 1
          title: Technique
          type: string
        date:
          format: date
          title: Finished on
          type: string
        parts:
          description: Cross-sections, or zones of a girder. None means all.
          items:
            maxLength: 80
            minLength: 1
            type: string
          maxItems: 500
          title: Where
          type: array
        faces:
          description: None means all that the technique reaches.
          items:
            enum:
            - top
            - bottom
            - side
            type: string
          maxItems: 3
          title: Faces
          type: array
        extent:
          anyOf:
          - type: number
          - type: 'null'
          description: The work renews only this much of those faces. Empty means
            all of them, or as much as the real cost can have paid for.
          maximum: 10000000.0
          minimum: 0
          title: Area treated
          x-unit: m²
        cost:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 10000000000000.0
          minimum: 0
          title: Real cost
          x-unit: money
        notes:
          maxLength: 5000
          title: Notes
          type: string
        closes:
          items:
            maxLength: 80
            minLength: 1
            type: string
          maxItems: 1000
          title: Defects that it has put right
          type: array
        effect:
          anyOf:
          - $ref: '#/components/schemas/SpecRepairEffect'
          - type: 'null'
          description: Empty means that of the technique.
          title: Own effect on the model
      required:
      - bridge
      - id
      - updated_at
      - version
      - technique
      - date
      type: object
    WorkRequest:
      description: Work done, as it is reported. It is stored with its technique's
        effect.
      properties:
        bridge:
          type: integer
        planned_work:
          type:
          - integer
          - 'null'
          maximum: 4611686018427387904
          minimum: 1
          format: int64
        technique:
          maxLength: 80
          minLength: 1
          title: Technique
          type: string
        date:
          format: date
          title: Finished on
          type: string
        parts:
          description: Cross-sections, or zones of a girder. None means all.
          items:
            maxLength: 80
            minLength: 1
            type: string
          maxItems: 500
          title: Where
          type: array
        faces:
          description: None means all that the technique reaches.
          items:
            enum:
            - top
            - bottom
            - side
            type: string
          maxItems: 3
          title: Faces
          type: array
        extent:
          anyOf:
          - type: number
          - type: 'null'
          description: The work renews only this much of those faces. Empty means
            all of them, or as much as the real cost can have paid for.
          maximum: 10000000.0
          minimum: 0
          title: Area treated
          x-unit: m²
        cost:
          anyOf:
          - type: number
          - type: 'null'
          maximum: 10000000000000.0
          minimum: 0
          title: Real cost
          x-unit: money
        notes:
          maxLength: 5000
          title: Notes
          type: string
        closes:
          items:
            maxLength: 80
            minLength: 1
            type: string
          maxItems: 1000
          title: Defects that it has put right
          type: array
        effect:
          anyOf:
          - $ref: '#/components/schemas/SpecRepairEffect'
          - type: 'null'
          description: Empty means that of the technique.
          title: Own effect on the model
      required:
      - bridge
      - technique
      - date
      type: object
    YearAdopted:
      type: object
      properties:
        adopted:
          type: integer
        already:
          type: integer
          description: Those that were adopted before.
        skipped:
          items:
            $ref: '#/components/schemas/SpecLeftOut'
          type: array
      required:
      - adopted
      - already
      - skipped
    YearChoiceRequest:
      properties:
        year:
          maximum: 2400
          minimum: 1900
          title: Year
          type: integer
      required:
      - year
      type: object
    _Association:
      type: object
      properties:
        code:
          type: string
        name:
          type: string
        measure:
          type: integer
      required:
      - code
      - measure
      - name
    _BarsLeft:
      type: object
      properties:
        name:
          type: string
        face:
          type: string
        cover:
          type: number
          format: double
          description: mm
        drawn_diameter:
          type: number
          format: double
          description: mm
        diameter:
          type: number
          format: double
          description: mm
        area_left:
          type: number
          format: double
          description: Percent of the area as drawn.
      required:
      - area_left
      - cover
      - diameter
      - drawn_diameter
      - face
      - name
    _ByCorrelation:
      type: object
      properties:
        high:
          type: array
          items:
            $ref: '#/components/schemas/_NamedEntry'
        low:
          type: array
          items:
            $ref: '#/components/schemas/_NamedEntry'
      required:
      - high
      - low
    _ChlorideSlice:
      type: object
      properties:
        depth:
          type: number
          format: double
          description: mm
        content:
          type: number
          format: double
        used:
          type: boolean
      required:
      - content
      - depth
      - used
    _Coming:
      type: object
      properties:
        kind:
          enum:
          - current
          - detailed
          type: string
          description: |-
            * `current` - current
            * `detailed` - detailed
          x-spec-enum-id: 88b5dc8b2bcb5241
        date:
          type: string
          format: date
      required:
      - date
      - kind
    _ComingRequest:
      type: object
      properties:
        kind:
          enum:
          - current
          - detailed
          type: string
          description: |-
            * `current` - current
            * `detailed` - detailed
          x-spec-enum-id: 88b5dc8b2bcb5241
        date:
          type: string
          format: date
      required:
      - date
      - kind
    _DeckPlan:
      type: object
      description: In m, with x along the traffic and y from the left edge.
      properties:
        mechanism:
          type: string
        arrangement:
          type: string
        corners:
          type: array
          items:
            type: array
            items:
              type: number
              format: double
          description: x, y
        sagging_lines:
          type: array
          items:
            type: array
            items:
              type: number
              format: double
          description: x1, y1, x2, y2
        hogging_lines:
          type: array
          items:
            type: array
            items:
              type: number
              format: double
          description: x1, y1, x2, y2
        wheels:
          type: array
          items:
            $ref: '#/components/schemas/_Wheel'
        lanes:
          type: array
          items:
            $ref: '#/components/schemas/_Lane'
        mechanisms:
          type: array
          items:
            $ref: '#/components/schemas/_Rival'
        arrangements:
          type: array
          items:
            $ref: '#/components/schemas/_Rival'
      required:
      - arrangement
      - arrangements
      - corners
      - hogging_lines
      - lanes
      - mechanism
      - mechanisms
      - sagging_lines
      - wheels
    _FieldChange:
      type: object
      properties:
        field:
          type: string
        old:
          oneOf:
          - {}
          - type: 'null'
        new:
          oneOf:
          - {}
          - type: 'null'
      required:
      - field
      - new
      - old
    _Lane:
      type: object
      properties:
        number:
          type: integer
        left:
          type: number
          format: double
        right:
          type: number
          format: double
        pressure:
          type: number
          format: double
          description: kN/m², before the static and dynamic factors.
      required:
      - left
      - number
      - pressure
      - right
    _MapVerdict:
      type: object
      properties:
        status:
          enum:
          - act
          - unconfirmed
          - watch
          - ok
          type: string
          description: |-
            * `act` - act
            * `unconfirmed` - unconfirmed
            * `watch` - watch
            * `ok` - ok
          x-spec-enum-id: f4f01856f035f8ef
        neutral:
          type: boolean
      required:
      - neutral
      - status
    _ModeBalance:
      type: object
      properties:
        mode:
          type: string
        limit_state:
          type: string
          description: collapse, crack_width, deflection, decompression
        quantity:
          type: string
        unit:
          type: string
        resistance:
          type: number
          format: double
        permanent:
          type: number
          format: double
        traffic:
          type: number
          format: double
          description: The mean of the yearly largest effect.
        traffic_multiple:
          type: number
          format: double
          description: How many times the mean yearly largest traffic is carried.
            It is no safety factor.
      required:
      - limit_state
      - mode
      - permanent
      - quantity
      - resistance
      - traffic
      - traffic_multiple
      - unit
    _NamedEntry:
      type: object
      properties:
        code:
          type: string
        name:
          type: string
      required:
      - code
      - name
    _Potential:
      type: object
      properties:
        x:
          type:
          - number
          - 'null'
          format: double
          description: m
        y:
          type:
          - number
          - 'null'
          format: double
          description: m
        potential:
          type: number
          format: double
          description: mV against copper sulphate.
      required:
      - potential
      - x
      - y
    _Rank:
      type: object
      properties:
        key:
          type: string
        defect:
          type: string
        points:
          type: integer
        priority:
          enum:
          - highest
          - high
          - medium
          - low
          - lowest
          type: string
          description: |-
            * `highest` - highest
            * `high` - high
            * `medium` - medium
            * `low` - low
            * `lowest` - lowest
          x-spec-enum-id: b4a5dbc32be8e117
        treatment:
          enum:
          - maintenance
          - structural
          type: string
          description: |-
            * `maintenance` - maintenance
            * `structural` - structural
          x-spec-enum-id: 87868227cd741a1f
        critical:
          type: boolean
      required:
      - critical
      - defect
      - key
      - points
      - priority
      - treatment
    _Refusal:
      type: object
      properties:
        id:
          type: integer
        reference:
          type: string
        reason:
          type: string
      required:
      - id
      - reason
      - reference
    _Rival:
      type: object
      properties:
        name:
          type: string
        traffic_multiple:
          type: number
          format: double
          description: How many times the mean yearly largest traffic is carried.
            It is no safety factor.
      required:
      - name
      - traffic_multiple
    _SectionCases:
      type: object
      properties:
        id:
          type: integer
        name:
          type: string
        load_cases:
          type: array
          items:
            description: |-
              Unfactored effects, per metre for a slab strip. Permanent cases add up; traffic cases are
              alternatives, of which the worst governs.
            properties:
              name:
                maxLength: 80
                minLength: 1
                title: Load case
                type: string
              action:
                enum:
                - permanent
                - load_model_1
                - yearly_traffic
                title: Kind of load
                type: string
                x-labels:
                  load_model_1: Load Model 1, unfactored
                  permanent: Permanent load
                  yearly_traffic: Mean of the yearly largest traffic
                description: 'Default: `"permanent"`.'
              moment:
                description: 'Sagging is positive. Default: `0.0`.'
                maximum: 1000000.0
                minimum: -1000000.0
                title: Moment
                type: number
                x-unit: kNm
              shear:
                maximum: 1000000.0
                minimum: -1000000.0
                title: Shear
                type: number
                x-unit: kN
                description: 'Default: `0.0`.'
              axial:
                description: 'Compression is positive. Default: `0.0`.'
                maximum: 1000000.0
                minimum: -1000000.0
                title: Axial force
                type: number
                x-unit: kN
            required:
            - name
            title: LoadCase
            type: object
      required:
      - id
      - load_cases
      - name
    _Upserted:
      type: object
      properties:
        outcome:
          enum:
          - created
          - updated
          - unchanged
          - rejected
          type: string
          description: |-
            * `created` - created
            * `updated` - updated
            * `unchanged` - unchanged
            * `rejected` - rejected
          x-spec-enum-id: 2df09728976abb93
        id:
          type:
          - integer
          - 'null'
        problems:
          type: object
          additionalProperties:
            type: array
            items:
              type: string
      required:
      - id
      - outcome
      - problems
    _Wheel:
      type: object
      properties:
        x:
          type: number
          format: double
        y:
          type: number
          format: double
        load:
          type: number
          format: double
          description: kN, before the static and dynamic factors.
      required:
      - load
      - x
      - y
  securitySchemes:
    cookieAuth:
      type: apiKey
      in: cookie
      name: sessionid
    tokenAuth:
      type: apiKey
      in: header
      name: Authorization
      description: Token-based authentication with required prefix "Token"
