"""The words by which planners label things. A word is only ever one clue among those in the cells."""

from hungarian_gui.importing.language.words import Topic, WordSet

_of = WordSet.of

_SMALL = _of("of per the to for by in your s de du des d par pro der von je del por di do da van na w")
_INDIVIDUALS = _of(
    """worker workers employee employees emp staff person persons people student students agent agents
    volunteer volunteers participant participants driver drivers nurse nurses technician
    operator operators teacher teachers candidate applicant resource assignee respondent player swimmer
    athlete tutor ta tas instructor professor lecturer faculty doctor physician engineer reviewer judge
    referee mentor pupil camper user username contractor salesman salesperson mitarbeit* personal
    personen schuler lehrer helfer teilnehm* employe salarie personne personnes eleve etudiant*
    benevole* enseignant* empleado* trabajador* persona personas alumno* estudiante* profesor* docente*
    funcionario* pessoa* aluno* dipendent* studente medewerker* leerling* pracowni* dolgozo* zamestnan*
    anstalld* ansatt* calisan* karyawan pegawai сотрудник* работник* студент* преподавател* 社員 従業員
    スタッフ 员工 員工 人员 学生 직원 成员 作業者 担当者 生徒 教师 老师 학생 colleague* helper* trainee*
    intern interns resident residents competitor* operative* courier* steward* kolleg*
    lehrkr* schwimmer* monteur* medarbetare
    operador* operario* voluntari* volontari* vrijwillig* ogrenci* ogretmen* mahasiswa dosen siswa
    prowadzac* исполнител* medico medicos medici medecin* arzt arzte infermier* enfermer* enfermeir*
    infirmier*"""
)
_PEOPLE = _INDIVIDUALS | _of("member members")
_WORK = _of(
    """job jobs task tasks shift shifts project projects role position activity assignment assignments
    duty duties route site station post machine skill course courses order client customer slot event
    race stroke leg section lab session workshop topic paper chore timeslot aufgabe aufgaben schicht
    schichten dienst dienste tatigkeit projekt auftrag kurs tache taches poste postes projet mission
    creneau* atelier tarea tareas puesto turno turnos proyecto tarefa* projeto* disciplina* compito
    turni taak taken zadanie zmiana feladat muszak ukol smena uppgift oppgave vakt gorev tugas задач*
    смена смены roles positions activities routes sites stations posts machines sections labs sessions
    operation operations workshops topics papers chores events slots subject subjects module modules
    rotation rotations posten turma turmas dyzur* vardiya проект* シフト 業務 作業 任务 岗位 班次 업무
    业务 资质 课程 科目"""
)
_NUMBERING = _of(
    """id ids no nr num number numero nummer # index idx row pos lfd sl sr ref personalnummer matricule
    matricula uid netid sid unnamed номер 番号 编号 序号 工号 学号"""
)
_NAMES = _of(
    """name names fullname nickname codename alias nom nombre nome naam namn navn nimi imie jmeno meno
    nev ime isim nama имя фио 姓名 名前 氏名 이름 성명"""
)
_LEAST = _of(
    """needed need needs demand required requirement requirements headcount wanted min minimum least
    threshold thresholds staffing openings vacancies vacantes positions bedarf benotigt soll nachfrage
    mindestens mind besoin besoins requis demande effectif demanda necesari* necessari* requeridos minimo
    richiesti fabbisogno nodig benodigd behov zapotrzebowanie letszam потребность требуется 必要人数
    需求 人数 mini bemanning* besetzung dotacion servono gerekli kebutuhan нужно 필요"""
)
_MOST = _of(
    """max maximum most capacity capacities supply limit available availability places seats slots spots
    cap quota load workload kapazitat angebot maximal hochstens platze verfugbar capacite offre
    disponible capacidad oferta maximo plazas cupo cupos vagas capacidade capacita massimo posti
    capaciteit maks максимум нагрузка 定員 上限 容量 maxi tope limite kontenjan kapasite* kuota miejsc*
    platser plaatsen мест 定员 名额 정원"""
)
_HOW_MANY = _of("many number num no nr n nb nbr # count quantity qty anzahl anz aantal nombre numero")
_COUNTING = (
    _SMALL
    | _PEOPLE
    | _WORK
    | _HOW_MANY
    | _of(
        """assign assigned allowed give teach take can bodies hands how head at size group week days
        total classes"""
    )
)
_MONEY = _of("cost costs price kosten preis cout couts prix coste costo costos custo prezzo koszt стоимость")
_GAINS = _of(
    """score scores profit profits rating ratings benefit revenue suitability points utility gewinn punkte
    bewertung benefice puntuacion beneficio punteggio"""
)
_MEASURES = _of(
    """time hours minutes seconds secs duration distance km miles rate amount value weight rank preference
    pref penalty effort level bid proficiency efficiency zeit dauer stunden entfernung wert temps duree
    tiempo tempo tijd czas время"""
)

NAME = Topic(_NAMES | _of("who submitted"), _SMALL | _PEOPLE | _of("full what is complet completo"))
GIVEN_NAME = Topic(
    _of("first given firstname fname forename vorname prenom voornaam fornamn fornavn keresztnev etunimi"),
    _NAMES | _SMALL | _PEOPLE,
)
FAMILY_NAME = Topic(
    _of(
        """last family lastname lname surname nachname famille apellido apellidos sobrenome cognome
        achternaam efternamn etternavn nazwisko prijmeni prezime vezeteknev sukunimi soyad* фамилия"""
    ),
    _NAMES | _SMALL | _PEOPLE,
)
PERSON = Topic(_PEOPLE)
HEADS = Topic(_PEOPLE | _of("pers ppl pax kişi osoby osob orang чел 人 名 명"))
"""What follows a number of people."""
WORKER = Topic(_PEOPLE | _NAMES | _of("who truck vehicle crew"), _SMALL | _NUMBERING)
JOB = Topic(_WORK, _SMALL | _NUMBERING | _NAMES | _of("code title"))
EITHER_SIDE = Topic(
    _of("machine machines site sites station client customer order lab section position role skill post")
)
"""Words for work that are as often used for those who do it, or to describe them."""
WHEN = Topic(
    _of(
        """date dates day days weekday when time period week datum tag termin jour fecha dia hora horario
        data giorno dag dzien дата день 日程 日付 日時 候補日 日期 날짜"""
    ),
    _SMALL | _NUMBERING,
)
DAY = Topic(_of("day tag jour dia giorno dag"), _NUMBERING)
NUMBERING = Topic(
    _NUMBERING, _SMALL | _PEOPLE | _WORK | _of("badge payroll serial response roll code group groupe n o")
)
MONEY = Topic(_MONEY)
COST = Topic(
    _MONEY | _GAINS | _MEASURES, _SMALL | _WORK | _of("usd eur gbp chf h min total unit est estimated travel")
)
GAIN = Topic(_GAINS)
LEAST = Topic(_LEAST, _COUNTING)
DEMAND = Topic(_of("needed need needs demand headcount bedarf nachfrage besoin besoins demande demanda"))
MOST = Topic(_MOST, _COUNTING | _LEAST)
HOW_MANY = Topic(
    _HOW_MANY
    | _of(
        """shifts classes courses sections jobs tasks duties slots load quota capacity max maximum
        needed required wanted size counts amounts menge wieviel* viele combien quantite cantidad cuant*
        quant* hoeveel antal antall liczba ilosc pocet jumlah turmas turnos schichten dienste количество
        сколько 回数 数量 anz ile ilu sayisi kac berapa falta"""
    )
)
PLANNED_FOR = Topic(_of("capacity demand needs supply"))
"""Words for head counts with which the names of jobs begin too, as "Demand planning" does."""
COUNT = Topic(_of("count"))
TAG = Topic(
    _of(
        """team teams klasse classe department dept division tags tag grade grado seniority abteilung
        bereich equipe departement equipo departamento reparto afdeling"""
    ),
    _SMALL | _NAMES | _INDIVIDUALS,  # a "Team member" is a worker
)
REMARK = Topic(
    _of(
        """note notes comment comments remark remarks reason reasons why explain description key legend
        else feedback bemerkung* kommentar* notiz* anmerkung* grund begrundung remarque remarques
        commentaire* raison comentario* observac* motivo notas opmerking* uwagi megjegyzes poznamk*
        ovrigt sonstiges комментари* примечани* コメント 備考 备注 비고"""
    ),
    _SMALL | _of("any anything other additional further"),
)
CONTACT = Topic(
    _of(
        """phone mobile tel telephone telefon telefono telefone telefoon mail email address adresse courriel
        correo code contact телефон 電話 电话 전화"""
    ),
    _SMALL | _NUMBERING | _of("e electronico cell"),
)
"""Words that head a person's details, and name jobs too."""
TIMESTAMP = Topic(
    _of(
        """timestamp zeitstempel horodateur temporal tijdstempel tidsstampel tidsmerke carimbo completion
        modified タイムスタンプ 时间戳记"""
    )
)
SUBMISSION = Topic(_of("response respondent submission entry record antwort* reponse respuesta"))
ATTRIBUTE = Topic(
    _of(
        """age gender sex postcode zip hours hrs salary salaries wage wages pay payrate priority years
        experience exp fte rank tenure height gpa lat lng latitude longitude rate income bonus target
        level year credits length duration birth dob hired contract active start end from until rang
        alter stunden gehalt lohn stundenlohn erfahrung geschlecht beginn ende heures salaire sexe
        anciennete debut edad horas salario sueldo sexo experiencia idade inicio eta ore stipendio
        leeftijd uren salaris wiek usia umur gaji возраст стаж оклад зарплата часы 年齢 時給 性別 年龄
        工资 性别 wte yrs cgpa percentage percent semester semesters seniority *stunden *std werkuren
        contracturen *timmar *urlaub stufe jahrgang jg eg pensum antiguedad anzianita staz lata etat yas
        kıdem alder разряд ставка 工龄 年级 勤続 経験 学年 나이 경력 학년 coefficient solde ranking"""
    ),
    _SMALL
    | _MOST
    | _LEAST
    | _PEOPLE
    | _of(
        "code hourly weekly monthly annual week month day seniority service band skill time date work total"
    ),
)
"""Figures that describe a person or a job."""
ATTRIBUTE_OR_JOB = Topic(
    _of("credits contract bonus pay income start end active target ranking"), _of("year month week day")
)
"""Those of them that name jobs too, as "Credits" and "Year end" do."""
MEASURE = Topic(
    ATTRIBUTE.keys
    | TAG.keys
    | COST.keys
    | _LEAST
    | _MOST
    | _NUMBERING
    | _of(
        """is has can senior junior part fulltime parttime manager resident eligible enrolled lon band
        volume share size"""
    )
)
"""Any word that makes a heading the name of a quantity, and not of a job."""
TOTAL = Topic(
    _of(
        """total totals subtotal sum sums ∑ σ summe gesamt gesamtsumme insgesamt zwischensumme
        gesamtergebnis totaux somme totale totali totales totais totaal totalt summa suma razem ogolem
        celkem spolu osszesen yhteensa toplam ukupno jumlah итого всего сумма разом συνολο 合计 总计 合計
        總計 المجموع"""
    ),
    _SMALL | _PEOPLE | _WORK | COST.keys | _of("grand sub row column overall all general sous available"),
)
AVERAGE = Topic(
    _of("average averages avg durchschnitt mittelwert moyenne promedio gemiddelde srednia среднее 平均"),
    TOTAL.fillers,
)
STATISTIC = Topic(
    _of(
        """mean median media medel snitt schnitt ø count min max minimum maximum lowest highest best worst
        cheapest stdev assigned covered anzahl nombre antal antall aantal"""
    ),
    TOTAL.fillers,
)
CHOICE = Topic(
    _of(
        """choice choices preference preferences pref pick wish rank ranked ranking priority prio wahl wunsch
        praferenz prioritat choix voeu voeux vœu vœux souhait opcion eleccion preferencia prioridad
        opcao escolha scelta preferenza keuze voorkeur wybor volba valg onske tercih pilihan wens* voto
        preferencja toive желание выбор приоритет 希望 志望 志愿 志願 지망"""
    ),
    _SMALL | _WORK | _of("group no n # st nd rd th e er ere eme a o"),
)
FALLBACK = Topic(
    _of("backup alternative alternate fallback reserve ersatz* ausweich*"), CHOICE.keys | CHOICE.fillers
)
URGENCY = Topic(_of("priorit* prioridad* приоритет rank"))
"""Words for a choice that, with no number, say how much a row matters."""
RANKING = Topic(
    _of("rank ranked ranking rankings order reihenfolge classez classement ordre orden ordene ordina")
)
AVAILABLE = Topic(
    _of(
        """avail* can free able willing* interested when verfugbar* kannst wann dispo* quand cuando quando
        beschikbaar* dostep* может могу 可能"""
    )
)
SKILL = Topic(_of("skill skills qualification* certif* language* competenc* habilidad* kenntnisse"))
ABSENCE = Topic(
    _of(
        """leave sick holiday holidays vacation* absence* absent away off pto unavailab* busy conflict*
        blackout urlaub abwesen* conge conges indispo* vacaciones ferias ferie verlof urlop отпуск 休暇
        休假"""
    )
)
INABILITY = Topic(
    _of(
        """absent absence* unavailab* busy conflict* blackout blocked cannot unable abwesen* verhindert
        indispo* niedostep*"""
    )
)
EXCLUSION = Topic(_of("coi exclusion* blacklist* off daysoff timeoff"))
"""What else a file of refusals is called."""
NEGATION = Topic(_of("not t nicht keine pas non no nao niet nie"))
PLAN = Topic(
    _of(
        """rota roster schedule assigned allocated allocation dienstplan planning rooster asignacion
        zuteilung einteilung affectation*"""
    )
)
SHIFT_NAME = Topic(
    _of(
        """morning* afternoon* evening* night* early late noon midday am pm weekend* overnight fruh*
        spat* nacht* vormittag* nachmittag* abend* matin midi soir* nuit manana tarde noche manha noite
        mattina pomeriggio sera notte ochtend middag avond утро вечер ночь 午前 午後 早番 遅番 日勤 夜勤
        早班 晚班"""
    ),
    _SMALL | _of("shift day apres"),
)
WEEKDAY = Topic(
    _of(
        """monday* tuesday* wednesday* thursday* friday* saturday* sunday* mon tue tues wed weds thu
        thur thurs fri sat sun montag dienstag mittwoch donnerstag freitag samstag sonntag lundi mardi
        mercredi jeudi vendredi samedi dimanche lun mer jeu ven lunes martes miercoles jueves viernes
        sabado domingo segunda terca quarta quinta sexta lunedi martedi mercoledi giovedi venerdi sabato
        domenica maandag dinsdag woensdag donderdag vrijdag zaterdag zondag mandag tisdag tirsdag onsdag
        torsdag fredag lordag lørdag sondag søndag poniedzialek poniedziałek wtorek sroda czwartek
        piatek sobota niedziela pondeli utery streda ctvrtek patek nedele hetfo kedd szerda csutortok
        pentek szombat vasarnap maanantai tiistai keskiviikko torstai perjantai lauantai sunnuntai
        pazartesi salı luni miercuri vineri sambata duminica carsamba persembe cuma cumartesi pazar
        senin selasa rabu kamis jumat sabtu minggu понедельник вторник среда четверг пятница суббота
        воскресенье пн вт ср чт пт сб вс 曜 星期 周一 周二 周三 周四 周五 周六 周日 요일"""
    )
)
MONTH = Topic(
    _of(
        """jan january januar janvier enero feb february februar fevrier febrero mar march marz mars marzo
        apr april avril abril may mai mayo jun june juni juin junio jul july juli juillet julio aug august
        aout agosto sep sept september septembre septiembre oct october oktober octobre octubre nov
        november novembre noviembre dec december dezember decembre diciembre ene janv fev fevr mrt
        avr abr juil ago okt dez dic janeiro fevereiro maio junho julho setembro outubro novembro
        dezembro gennaio febbraio aprile maggio giugno luglio settembre ottobre dicembre januari februari
        maart"""
    )
)
START_OR_END = Topic(
    _of(
        """start starts end ends from to until begin finish opening closing von bis beginn ende anfang
        debut fin inicio fim inizio начало конец 開始 終了 开始 结束"""
    ),
    _SMALL
    | _WORK
    | _of("time hour hours h at day date avail* free earliest latest window work preferred uhr heure hora"),
)
OCCUPATION = Topic(
    _of(
        """cashier* cook cooks chef* server* waiter* bartender* barista* host hosts nurses doctors drivers
        cleaner* supervisor* manager* security receptionist* kitchen bar"""
    )
)
TOTAL_OR_NAME = Topic(_of("sum suma summa somme razem toplam"))
"""Words for a total that are people's names too."""
SELECTING = Topic(
    _of(
        """tick select choose chosen prefer* like want qualified trained allowed eligible possible capable
        wahle* kann choisi* cochez peut elige puede"""
    )
)
TRAIT = Topic(
    _of(
        """sleep bedtime wake loudness noise tidiness cleanliness smoking smoker alcohol temperature
        personality extraversion openness agreeableness leadership teamwork creativity punctuality attitude
        motivation satisfaction attendance quiz midterm homework difficulty urgency complexity importance"""
    ),
    _SMALL | _of("up time level room score"),
)
"""What people and projects are marked on, in figures that look just like scores for jobs."""
TALLY = Topic(
    _of("shifts workload* worked completed done taken previous* past prior last ytd history bisher*"), _WORK
)
"""What someone has done so far."""
COMPANION = Topic(_of("partner* friend* teammate* roommate* classmate* mate mates buddy buddies freund*"))
TIME_WORKED = Topic(_of("hours hrs worked overtime stunden heures horas uren"), _SMALL | _of("total"))
UNIT = Topic(_of("mile miles km kilomet* minutes mins dollars euros pounds kg points"))
"""What "How many …?" may ask for, other than jobs or people."""
PAID_TIME = Topic(_of("paid worked overtime billable billed logged booked scheduled"))
PART_OF_A_PLAN = Topic(
    PLAN.keys | _PEOPLE | _of("block round rotation term semester period lead backup deputy assistant")
)
PLACE = Topic(
    _of(
        """location locations place room rooms ward wards area areas store stores branch branches
        building department departments dept venue venues"""
    ),
    JOB.fillers,
)
"""What a table of the people needed has down its side, besides jobs and days."""
CAPACITY = Topic(
    DEMAND.keys
    | _of(
        """required capacity capacities seats places quota vacancies kapazitat* platze capacit*
        capacidad* posti plazas vagas dotacion мест 定員 定员 人数"""
    )
)
BIRTH = Topic(_of("birth* dob born geburt* naissance nacimiento nascimento"))
RACE = Topic(_of("event race stroke"))
STROKE = Topic(_of("free freestyle crawl back backstroke breast breaststroke fly butterfly"))
LIMIT_OR_FLAG = Topic(_of("min max minimum maximum is has can"))
"""How headings such as "Max hours" and "Is senior" begin."""
